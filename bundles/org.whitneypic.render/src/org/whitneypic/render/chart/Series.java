package org.whitneypic.render.chart;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Points in the units of a chart's axes, all finite. Nobody changes the arrays.
 *
 * @param color a place in the palette of series
 * @param weights the real particles that each point of a cloud stands for; empty for other styles
 * @param run the place of its run in a {@link Comparison}, which chooses a line's dashes; 0 for a solid line
 */
public record Series(String name, int color, Style style, double[] x, double[] y, double[] weights, int run) {
    /** How points are drawn. */
    public enum Style {
        /** Joined, in order of rising x. */
        LINE,
        /** A dot for each. */
        DOTS,
        /** A dot for each, and joined. */
        JOINED_DOTS,
        /** Values at the centres of equal bins. */
        BINS,
        /** Dots, the denser the heavier. */
        CLOUD
    }

    public Series(String name, int color, Style style, double[] x, double[] y, double[] weights) {
        this(name, color, style, x, y, weights, 0);
    }

    /** A line through those points that are finite. */
    static Series line(String name, int color, double[] x, double[] y) {
        return finite(name, color, Style.LINE, x, y, new double[0]);
    }

    static Series finite(String name, int color, Style style, double[] x, double[] y, double[] weights) {
        int[] kept = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .toArray();
        return kept.length == x.length
                ? new Series(name, color, style, x, y, weights)
                : new Series(name, color, style, pick(x, kept), pick(y, kept), pick(weights, kept));
    }

    private static double[] pick(double[] values, int[] indices) {
        return values.length == 0
                ? values
                : Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    public int size() {
        return x.length;
    }

    /** The series as a line: itself, or the outline of its bins. */
    public Series outline() {
        if (style != Style.BINS || size() < 2) {
            return this;
        }
        double width = x[1] - x[0];
        double[] edges = new double[2 * size() + 2];
        double[] heights = new double[edges.length];
        Arrays.setAll(edges, i -> x[0] + (i / 2 - 0.5) * width);
        Arrays.setAll(heights, i -> i == 0 || i == edges.length - 1 ? 0 : y[(i - 1) / 2]);
        return new Series(name, color, Style.LINE, edges, heights, weights, run);
    }
}
