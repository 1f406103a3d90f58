package org.whitneypic.render.chart;

import org.whitneypic.render.Numbers;

/**
 * What one direction of a chart measures. A place on it is a value, or its decimal logarithm on a log scale.
 *
 * @param unit without a prefix; empty for a pure number
 */
public record Axis(String quantity, String unit, Scale scale) {
    static final Axis TIME = new Axis("Time", "s", Scale.LINEAR);
    private static final double NEGLIGIBLE_ERROR = 1e-20;

    /** How values are laid along an axis. */
    public enum Scale {
        LINEAR,
        /** Linear, from zero up unless the user zooms. */
        FROM_ZERO,
        /** As {@link #FROM_ZERO}, for whole numbers. */
        COUNT,
        LOG,
        /** As {@link #LOG}, for relative errors: those far below round-off count as zero. */
        ERROR
    }

    public boolean isLog() {
        return scale == Scale.LOG || scale == Scale.ERROR;
    }

    public boolean isTime() {
        return equals(TIME);
    }

    /** A value with its unit; with a prefix too, unless it needs more than the usual four digits. */
    public String format(double value, int digits) {
        if (scale == Scale.COUNT) {
            return Long.toString(Math.round(value));
        }
        return digits <= 4 ? Numbers.quantity(value, unit) : (Numbers.brief(value, digits) + " " + unit).strip();
    }

    /** Where a value lies; minus infinity for one that a log scale cannot show. */
    public double place(double value) {
        if (!isLog()) {
            return value;
        }
        return Math.log10(value < (scale == Scale.ERROR ? NEGLIGIBLE_ERROR : 0) ? 0 : value);
    }

    public double value(double place) {
        return isLog() ? Math.pow(10, place) : place;
    }
}
