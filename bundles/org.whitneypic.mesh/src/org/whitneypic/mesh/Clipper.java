package org.whitneypic.mesh;

/** Tells whether a segment or triangle meets a cell, by cutting away what lies beyond each facet. Not thread-safe. */
final class Clipper {
    /** Each of four cuts adds one vertex to a triangle; round-off can make that half as many again. */
    private static final int MOST_VERTICES = 16;

    private final int corners;
    private double[] polygon;
    private double[] spare;

    Clipper(int dimension) {
        corners = dimension + 1;
        polygon = new double[MOST_VERTICES * corners];
        spare = new double[MOST_VERTICES * corners];
    }

    /** Whether the shape with these x, y, z triples as its corners has a point in the loaded cell. */
    boolean meets(double[] shape, Simplex cell) {
        int count = shape.length / 3;
        for (int i = 0; i < count; i++) {
            cell.barycentric(Vec3.at(shape, i), polygon, corners * i);
        }
        for (int corner = 0; corner < corners; corner++) {
            if (isBeyond(corner, count)) {
                return false;
            }
        }
        for (int corner = 0; corner < corners && count > 0; corner++) {
            count = cut(corner, count);
        }
        return count > 0;
    }

    private boolean isBeyond(int corner, int count) {
        for (int i = 0; i < count; i++) {
            if (polygon[corners * i + corner] >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Keeps the part where a corner's barycentric coordinate is not negative, and returns its number of vertices. */
    private int cut(int corner, int count) {
        int end = 0;
        for (int i = 0; i < count; i++) {
            int from = corners * i;
            int to = corners * ((i + 1) % count);
            double here = polygon[from + corner];
            double there = polygon[to + corner];
            if (here >= 0) {
                System.arraycopy(polygon, from, spare, end, corners);
                end += corners;
            }
            if (here >= 0 != there >= 0) {
                double share = here / (here - there);
                for (int k = 0; k < corners; k++) {
                    spare[end + k] = polygon[from + k] + share * (polygon[to + k] - polygon[from + k]);
                }
                end += corners;
            }
        }
        double[] result = spare;
        spare = polygon;
        polygon = result;
        return end / corners;
    }
}
