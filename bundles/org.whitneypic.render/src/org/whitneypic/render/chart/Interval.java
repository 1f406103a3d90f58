package org.whitneypic.render.chart;

/** The numbers from low to high. */
public record Interval(double low, double high) {
    /** The interval between two numbers in any order. */
    public static Interval between(double a, double b) {
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    public double span() {
        return high - low;
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    /** The number at a fraction of the way from low to high. */
    public double at(double fraction) {
        return low + fraction * span();
    }

    public double fractionOf(double value) {
        return (value - low) / span();
    }
}
