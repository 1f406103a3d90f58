package org.whitneypic.sources;

import java.util.Arrays;

/** Barycentric coordinates of points on a facet: an edge in two dimensions, a triangle in three. */
final class FacetPoints {

    private FacetPoints() {}

    /** Maps the unit square evenly onto a facet. An edge uses only the first coordinate. */
    static double[] at(int dimension, double first, double second) {
        if (dimension == 2) {
            return new double[] {1 - first, first};
        }
        double root = Math.sqrt(first);
        return new double[] {1 - root, root * (1 - second), root * second};
    }

    /** The centroid. */
    static double[] middle(int dimension) {
        double[] shares = new double[dimension];
        Arrays.fill(shares, 1.0 / dimension);
        return shares;
    }
}
