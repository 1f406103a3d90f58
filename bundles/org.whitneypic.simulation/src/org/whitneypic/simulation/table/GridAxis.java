package org.whitneypic.simulation.table;

import java.util.Arrays;

/** The places of a grid's lines along one direction, evenly spaced or not. Along a single line nothing varies. */
final class GridAxis {

    static final int OUTSIDE = -1;

    /** Places that differ by less than this share of the grid's extent are the same but for their printing. */
    private static final double SAME = 1e-6;

    private final double[] lines;
    private final double slack;
    private final double linesPerMetre;

    /** The lines through these places, of which there is at least one. A range below {@code noise} is one line. */
    GridAxis(double[] places, double noise) {
        double[] sorted = places.clone();
        Arrays.sort(sorted);
        slack = Math.max(SAME * (sorted[sorted.length - 1] - sorted[0]), noise);
        int count = 1;
        for (double place : sorted) {
            if (place > sorted[count - 1] + slack) {
                sorted[count++] = place;
            }
        }
        lines = Arrays.copyOf(sorted, count);
        linesPerMetre = (count - 1) / (lines[count - 1] - lines[0]);
    }

    int size() {
        return lines.length;
    }

    double line(int index) {
        return lines[index];
    }

    /** The line that one of the given places lies on. */
    int indexOf(double place) {
        int found = Arrays.binarySearch(lines, place + 0.0);
        return found >= 0 ? found : Math.max(-found - 2, 0);
    }

    /** The line at which the interval around a place begins, or {@link #OUTSIDE}. */
    int interval(double place) {
        int last = lines.length - 1;
        if (last == 0) {
            return 0;
        }
        if (!(place >= lines[0] - slack && place <= lines[last] + slack)) {
            return OUTSIDE;
        }
        int even = Math.clamp((int) ((place - lines[0]) * linesPerMetre), 0, last - 1);
        return place >= lines[even] && place <= lines[even + 1] ? even : Math.min(indexOf(place), last - 1);
    }

    /** How far through an interval a place lies, from 0 to 1. */
    double share(int interval, double place) {
        return lines.length == 1 ? 0 : (place - lines[interval]) / (lines[interval + 1] - lines[interval]);
    }
}
