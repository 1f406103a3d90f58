package org.whitneypic.sweep;

import java.util.Arrays;

/**
 * The straight line of least squares, y = intercept + slope x.
 *
 * @param slopeError the slope's standard error; it needs three points
 * @param explained the share of the variance of y that the line accounts for, R²
 */
record Line(double intercept, double slope, double slopeError, double explained) {
    static Line through(double[] x, double[] y) {
        double meanX = Arrays.stream(x).average().orElse(Double.NaN);
        double meanY = Arrays.stream(y).average().orElse(Double.NaN);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < x.length; i++) {
            xx += (x[i] - meanX) * (x[i] - meanX);
            xy += (x[i] - meanX) * (y[i] - meanY);
            yy += (y[i] - meanY) * (y[i] - meanY);
        }
        double slope = xy / xx;
        double left = Math.max(0, yy - slope * xy);
        return new Line(meanY - slope * meanX, slope, Math.sqrt(left / (x.length - 2) / xx), 1 - left / yy);
    }

    double at(double x) {
        return intercept + slope * x;
    }
}
