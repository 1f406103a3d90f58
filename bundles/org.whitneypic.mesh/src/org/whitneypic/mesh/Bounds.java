package org.whitneypic.mesh;

import java.util.Arrays;

/** A box with its sides along the axes. */
public record Bounds(Vec3 min, Vec3 max) {
    /** The smallest box around points given as x, y, z triples. */
    static Bounds of(double[] triples) {
        double[] low = new double[3];
        double[] high = new double[3];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < triples.length; i += 3) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], triples[i + axis]);
                high[axis] = Math.max(high[axis], triples[i + axis]);
            }
        }
        return new Bounds(Vec3.at(low, 0), Vec3.at(high, 0));
    }

    /** The length of each side. */
    public Vec3 size() {
        return max.minus(min);
    }

    /** The middle. */
    public Vec3 centre() {
        return min.plus(max).times(0.5);
    }

    /** A bound on the size of the coordinates inside, which sets their round-off. */
    double magnitude() {
        return Math.max(min.norm(), max.norm());
    }
}
