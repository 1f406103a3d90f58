package org.whitneypic.render;

/** The values at the two ends of a colour bar, in SI units. */
public record Range(double low, double high) {
    public Range {
        if (!(low <= high && Double.isFinite(low) && Double.isFinite(high))) {
            throw new IllegalArgumentException("range from " + low + " to " + high);
        }
    }

    /** The larger of the ends' sizes. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }
}
