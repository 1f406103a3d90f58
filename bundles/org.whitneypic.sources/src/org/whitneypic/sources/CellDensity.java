package org.whitneypic.sources;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.Field;
import org.whitneypic.simulation.source.SourceException;

/**
 * A density profile within one cell, taken as linear. It is read at the points of the symmetric quadrature rule of
 * degree 2, which lie inside the cell, so a step along a cell border stays sharp. Negative values count as 0.
 */
final class CellDensity {

    private final Field profile;
    private final int corners;

    /** A quadrature point has the barycentric coordinate {@code near} for one corner, and {@code far} for the rest. */
    private final double near;

    private final double far;
    private final double[] point;
    private final double[] atCorner;
    private double cornerSum;
    private boolean negative;

    CellDensity(Field profile, int dimension) {
        this.profile = profile;
        this.corners = dimension + 1;
        this.far = (1 - 1 / Math.sqrt(dimension + 2)) / corners;
        this.near = 1 - dimension * far;
        this.point = new double[corners];
        this.atCorner = new double[corners];
    }

    /** Moves to a cell, and returns the mean density in it. */
    double read(Cell cell) throws SourceException {
        double sum = 0;
        for (int k = 0; k < corners; k++) {
            Arrays.fill(point, far);
            point[k] = near;
            double value = profile.at(cell.point(point), 0);
            negative |= value < 0;
            atCorner[k] = Math.max(value, 0);
            sum += atCorner[k];
        }
        cornerSum = 0;
        for (int k = 0; k < corners; k++) {
            atCorner[k] = Math.max((atCorner[k] - far * sum) / (near - far), 0);
            cornerSum += atCorner[k];
        }
        return sum / corners;
    }

    /** Whether the profile was negative at any point read so far. */
    boolean wasNegative() {
        return negative;
    }

    /**
     * Draws barycentric coordinates with the cell's linear density Σ nₖ λₖ, into an array that the next call reuses.
     * Exponential variates over their sum are uniform in the cell; a second one for corner k gives the density λₖ.
     */
    double[] draw(RandomGenerator random) {
        double pick = random.nextDouble() * cornerSum;
        int favoured = 0;
        while (favoured < corners - 1 && pick >= atCorner[favoured]) {
            pick -= atCorner[favoured++];
        }
        double sum = 0;
        for (int k = 0; k < corners; k++) {
            point[k] = random.nextExponential() + (k == favoured ? random.nextExponential() : 0);
            sum += point[k];
        }
        for (int k = 0; k < corners; k++) {
            point[k] /= sum;
        }
        return point;
    }

    /**
     * Maps a point of the unit square or cube smoothly onto the same density, into the same array. Each coordinate
     * splits what is left of the sum 1 between one corner and those after it.
     */
    double[] place(DoubleSupplier coordinates) {
        double left = 1;
        double settled = 0;
        double later = cornerSum;
        for (int k = 0; k < corners - 1; k++) {
            int others = corners - 1 - k;
            later -= atCorner[k];
            double passed = split(
                    others, settled + left * atCorner[k], settled + left * later / others, coordinates.getAsDouble());
            point[k] = left * (1 - passed);
            settled += atCorner[k] * point[k];
            left *= passed;
        }
        point[corners - 1] = left;
        return point;
    }

    /** A quantile of the density t^(m − 1) (a (1 − t) + b t) on [0, 1], by bisection. */
    private static double split(int m, double a, double b, double share) {
        double constant = a / m;
        double slope = (b - a) / (m + 1);
        double target = share * (constant + slope);
        double t = 0.5;
        for (double step = 0.25; step > 1e-9; step /= 2) {
            double integral = constant + slope * t;
            for (int power = 0; power < m; power++) {
                integral *= t;
            }
            t += Math.copySign(step, target - integral);
        }
        return t;
    }
}
