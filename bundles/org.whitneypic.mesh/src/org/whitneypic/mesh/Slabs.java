package org.whitneypic.mesh;

import java.util.Arrays;

/** Encloses a range of cells between pairs of planes parallel to the middle cell's facets. */
final class Slabs {
    /** No planes: all of space. */
    static final Slabs EVERYWHERE = new Slabs(new Vec3[0]);

    private final Vec3[] normals;
    private final double[] low;
    private final double[] high;

    private Slabs(Vec3[] normals) {
        this.normals = normals;
        this.low = new double[normals.length];
        this.high = new double[normals.length];
    }

    static Slabs around(Mesh mesh, int from, int to) {
        Slabs slabs = new Slabs(new Vec3[mesh.dimension() + 1]);
        Arrays.fill(slabs.low, Double.POSITIVE_INFINITY);
        Arrays.fill(slabs.high, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < slabs.normals.length; k++) {
            Vec3 gradient = mesh.gradient((from + to) >>> 1, k);
            slabs.normals[k] = gradient.times(1 / gradient.norm());
            for (int cell = from; cell < to; cell++) {
                for (int corner = 0; corner <= mesh.dimension(); corner++) {
                    double level = mesh.position(mesh.cellVertex(cell, corner)).dot(slabs.normals[k]);
                    slabs.low[k] = Math.min(slabs.low[k], level);
                    slabs.high[k] = Math.max(slabs.high[k], level);
                }
            }
        }
        return slabs;
    }

    /** Whether all of some x, y, z triples lie beyond one of the planes by more than the margin. */
    boolean excludes(double[] points, double margin) {
        for (int k = 0; k < normals.length; k++) {
            boolean below = true;
            boolean above = true;
            for (int i = 0; i < points.length / 3; i++) {
                double level = Vec3.at(points, i).dot(normals[k]);
                below &= level < low[k] - margin;
                above &= level > high[k] + margin;
            }
            if (below || above) {
                return true;
            }
        }
        return false;
    }
}
