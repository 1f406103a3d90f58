package org.whitneypic.mesh;

/**
 * The affine map of one cell at a time. A triangle counts as having a third edge of unit length along z, so one set of
 * formulas serves both dimensions. Not thread-safe.
 */
final class Simplex {
    private final double[] coordinates;
    private final int[] cellVertices;
    private final int dimension;

    /** Three rows, each the determinant times the gradient of the coordinate of corner 1, 2 or 3. */
    private final double[] adjugate = new double[9];

    private int origin;
    private double determinant;

    Simplex(double[] coordinates, Topology topology) {
        this.coordinates = coordinates;
        this.cellVertices = topology.cellVertices;
        this.dimension = topology.dimension;
    }

    Simplex load(int cell) {
        int first = (dimension + 1) * cell;
        origin = cellVertices[first];
        Vec3 start = Vec3.at(coordinates, origin);
        Vec3 a = Vec3.at(coordinates, cellVertices[first + 1]).minus(start);
        Vec3 b = Vec3.at(coordinates, cellVertices[first + 2]).minus(start);
        Vec3 last = Vec3.at(coordinates, cellVertices[first + dimension]).minus(start);
        boolean solid = dimension == 3;
        Vec3 c = new Vec3(solid ? last.x() : 0, solid ? last.y() : 0, solid ? last.z() : 1);
        Vec3 firstRow = b.cross(c);
        setRow(0, firstRow);
        setRow(1, c.cross(a));
        setRow(2, a.cross(b));
        determinant = a.dot(firstRow);
        return this;
    }

    private void setRow(int row, Vec3 value) {
        adjugate[3 * row] = value.x();
        adjugate[3 * row + 1] = value.y();
        adjugate[3 * row + 2] = value.z();
    }

    /** Whether the corners, in their order, are counter-clockwise or right-handed. */
    boolean isPositive() {
        return determinant > 0;
    }

    double measure() {
        return Math.abs(determinant) / (dimension == 2 ? 2 : 6);
    }

    Vec3 gradient(int corner) {
        if (corner > 0) {
            return Vec3.at(adjugate, corner - 1).times(1 / determinant);
        }
        Vec3 sum = Vec3.at(adjugate, 0).plus(Vec3.at(adjugate, 1));
        return (dimension == 3 ? sum.plus(Vec3.at(adjugate, 2)) : sum).times(-1 / determinant);
    }

    /** Writes a point's barycentric coordinates from {@code into[offset]} on, and returns the smallest. */
    double barycentric(Vec3 point, double[] into, int offset) {
        Vec3 relative = point.minus(Vec3.at(coordinates, origin));
        double rest = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int corner = 1; corner <= dimension; corner++) {
            double value = Vec3.at(adjugate, corner - 1).dot(relative) / determinant;
            into[offset + corner] = value;
            rest -= value;
            least = Math.min(least, value);
        }
        into[offset] = rest;
        return Math.min(least, rest);
    }
}
