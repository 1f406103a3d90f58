package org.whitneypic.mesh;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds cells that are unusable by themselves, before anything is computed from them. */
final class CellShapes {
    /** The least height of a cell, as a share of its longest edge. */
    private static final double THINNEST = 1e-10;

    /** The least height of a cell, as a share of its coordinates: some tens of their rounding errors. */
    private static final double ROUND_OFF = 1e-14;

    /** Far beyond any device, and small enough for products of coordinates to stay finite. */
    private static final double LARGEST_COORDINATE = 1e30;

    private CellShapes() {}

    /** What is wrong with the first cell that is degenerate or out of range. */
    static Optional<String> fault(int dimension, int[] cells, double[] points) {
        int corners = dimension + 1;
        for (int vertex : cells) {
            if (!(Vec3.at(points, vertex).norm() <= LARGEST_COORDINATE)) {
                return Optional.of("a vertex lies at " + Vec3.at(points, vertex).describe(3)
                        + ", but coordinates must be numbers below 1e30. Correct it, or mesh the geometry again.");
            }
        }
        for (int first = 0; first < cells.length; first += corners) {
            Vec3 a = Vec3.at(points, cells[first]);
            Vec3 u = Vec3.at(points, cells[first + 1]).minus(a);
            Vec3 v = Vec3.at(points, cells[first + 2]).minus(a);
            Vec3 w = Vec3.at(points, cells[first + dimension]).minus(a);
            double longest =
                    Math.sqrt(Math.max(largestSquare(u, v, w), largestSquare(v.minus(u), w.minus(u), w.minus(v))));
            double height = dimension == 2 ? u.cross(v).norm() / longest : leastHeight(u, v, w);
            if (!(height > THINNEST * longest + ROUND_OFF * a.norm())) {
                return Optional.of("the " + (dimension == 2 ? "triangle" : "tetrahedron") + " with corners "
                        + describe(points, cells, first, first + corners) + " is degenerate: it has no "
                        + (dimension == 2 ? "area" : "volume")
                        + ". Remove doubled points and slivers from the geometry, and mesh it again.");
            }
        }
        return Optional.empty();
    }

    /** The positions of a range of vertices, for a message. */
    static String describe(double[] points, int[] vertices, int from, int to) {
        boolean inPlane = Arrays.stream(vertices, from, to).allMatch(vertex -> points[3 * vertex + 2] == 0);
        return Arrays.stream(vertices, from, to)
                .mapToObj(vertex -> Vec3.at(points, vertex).describe(inPlane ? 2 : 3))
                .collect(Collectors.joining(", "));
    }

    /** The height over the largest face of the tetrahedron that three edges span. */
    private static double leastHeight(Vec3 u, Vec3 v, Vec3 w) {
        Vec3 uv = u.cross(v);
        Vec3 vw = v.cross(w);
        Vec3 wu = w.cross(u);
        Vec3 opposite = uv.plus(vw).plus(wu);
        return Math.abs(uv.dot(w)) / Math.sqrt(Math.max(largestSquare(uv, vw, wu), opposite.dot(opposite)));
    }

    private static double largestSquare(Vec3 a, Vec3 b, Vec3 c) {
        return Math.max(a.dot(a), Math.max(b.dot(b), c.dot(c)));
    }
}
