package org.whitneypic.sources;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A probability distribution on an interval, tabulated so that it can be inverted. */
final class Distribution {

    private static final int BINS = 8192;

    private final double from;
    private final double width;
    private final double[] below = new double[BINS + 1];

    /** The density need not be normalised. */
    Distribution(double from, double to, DoubleUnaryOperator density) {
        this.from = from;
        this.width = (to - from) / BINS;
        for (int bin = 0; bin < BINS; bin++) {
            below[bin + 1] = below[bin] + density.applyAsDouble(from + (bin + 0.5) * width);
        }
        double total = below[BINS];
        Arrays.setAll(below, edge -> below[edge] / total);
    }

    /** The share of the distribution that lies below a value. */
    double shareBelow(double value) {
        double place = Math.clamp((value - from) / width, 0, BINS);
        int bin = Math.min((int) place, BINS - 1);
        return below[bin] + (place - bin) * (below[bin + 1] - below[bin]);
    }

    /** The value below which a share of the distribution lies. */
    double quantile(double share) {
        int found = Arrays.binarySearch(below, Math.clamp(share, 0, 1));
        if (found >= 0) {
            return from + found * width;
        }
        int bin = -found - 2;
        return from + (bin + (share - below[bin]) / (below[bin + 1] - below[bin])) * width;
    }
}
