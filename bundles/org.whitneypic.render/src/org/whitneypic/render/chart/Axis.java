package org.whitneypic.render.chart;

/** What one direction of a chart measures. A place on it is a value, or its decimal logarithm on a log scale. */
public record Axis(String quantity, Unit unit, Scale scale) {
    static final Axis TIME = new Axis("Time", Unit.SECOND, Scale.LINEAR);

    /** How values are laid along an axis. */
    public enum Scale {
        LINEAR,
        /** Linear, from zero up unless the user zooms. */
        FROM_ZERO,
        /** As {@link #FROM_ZERO}, for whole numbers. */
        COUNT,
        LOG
    }

    public boolean isLog() {
        return scale == Scale.LOG;
    }

    public boolean isTime() {
        return equals(TIME);
    }

    /** Where a value lies; minus infinity for one that a log scale cannot show. */
    public double place(double value) {
        return isLog() ? Math.log10(Math.max(value, 0)) : value;
    }

    public double value(double place) {
        return isLog() ? Math.pow(10, place) : place;
    }
}
