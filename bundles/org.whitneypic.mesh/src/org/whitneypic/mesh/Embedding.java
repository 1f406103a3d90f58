package org.whitneypic.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Checks that a mesh covers no point twice, and finds parts that touch without being joined.
 *
 * <p>If the two cells of every inner facet lie on opposite sides of it, the number of cells that cover a point changes
 * only across the boundary. Any overlap then reaches the inner side of a boundary facet, so only those need a search.
 */
final class Embedding {
    /** How deep an overlap must be to count, as a share of a cell. Less is rounding where two bodies touch. */
    private static final double OVERLAP = 1e-3;

    /** How narrow a gap must be to count as contact, as a share of a cell. */
    private static final double CONTACT = 1e-6;

    private final Mesh mesh;
    private final int dimension;
    private final Simplex simplex;
    private final BoxTree tree;
    private final Clipper clipper;

    Embedding(Mesh mesh) {
        this.mesh = mesh;
        this.dimension = mesh.dimension();
        this.simplex = mesh.simplex();
        this.tree = new BoxTree(mesh);
        this.clipper = new Clipper(dimension);
    }

    /** A point near which cells are folded over each other or overlap. */
    Optional<Vec3> tangle() {
        return fold().or(() -> otherCellBesideBoundary(OVERLAP));
    }

    /** A point where the boundary touches a cell that it shares no vertex with there. */
    Optional<Vec3> contact() {
        return looseVertex().or(() -> otherCellBesideBoundary(-CONTACT));
    }

    /** With ascending vertices, a cell's side of a facet follows from its orientation and the corner's parity. */
    private Optional<Vec3> fold() {
        BitSet sideOfFirstCell = new BitSet(mesh.facetCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            boolean positive = simplex.load(cell).isPositive();
            for (int corner = 0; corner <= dimension; corner++) {
                int facet = mesh.cellFacet(cell, corner);
                boolean side = positive == (corner % 2 == 0);
                if (mesh.facetCell(facet, 0) != cell && sideOfFirstCell.get(facet) == side) {
                    return Optional.of(Bounds.of(slice(cell, corner, 0)).centre());
                }
                if (side) {
                    sideOfFirstCell.set(facet);
                }
            }
        }
        return Optional.empty();
    }

    /** Looks for a second cell just inside (depth above 0) or outside (below 0) each boundary facet. */
    private Optional<Vec3> otherCellBesideBoundary(double depth) {
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            if (mesh.facetCell(facet, 1) == Mesh.NONE) {
                int cell = mesh.facetCell(facet, 0);
                double[] slice = slice(cell, mesh.oppositeCorner(cell, facet), depth);
                if (tree.find(slice, 0, other -> other != cell && clipper.meets(slice, simplex.load(other)))
                        != Mesh.NONE) {
                    return Optional.of(Bounds.of(slice).centre());
                }
            }
        }
        return Optional.empty();
    }

    /** The corners of a cell's section where one corner's coordinate is {@code depth}, drawn in from its rim. */
    private double[] slice(int cell, int corner, double depth) {
        double[] points = new double[3 * dimension];
        double[] barycentric = new double[dimension + 1];
        for (int k = 0; k < dimension; k++) {
            Arrays.fill(barycentric, OVERLAP);
            barycentric[corner] = depth;
            barycentric[k < corner ? k : k + 1] = 1 - depth - (dimension - 1) * OVERLAP;
            Vec3 point = mesh.position(cell, barycentric);
            for (int axis = 0; axis < 3; axis++) {
                points[3 * k + axis] = point.get(axis);
            }
        }
        return points;
    }

    private Optional<Vec3> looseVertex() {
        BitSet seen = new BitSet(mesh.vertexCount());
        double[] barycentric = new double[dimension + 1];
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            for (int k = 0; k < dimension && mesh.facetCell(facet, 1) == Mesh.NONE; k++) {
                int vertex = mesh.facetVertex(facet, k);
                if (!seen.get(vertex)) {
                    seen.set(vertex);
                    Vec3 point = mesh.position(vertex);
                    double size = Math.pow(mesh.facetMeasure(facet), 1.0 / (dimension - 1));
                    int touched = tree.find(
                            point,
                            CONTACT * size,
                            cell -> !hasVertex(cell, vertex)
                                    && simplex.load(cell).barycentric(point, barycentric, 0) >= -CONTACT);
                    if (touched != Mesh.NONE) {
                        return Optional.of(point);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean hasVertex(int cell, int vertex) {
        for (int corner = 0; corner <= dimension; corner++) {
            if (mesh.cellVertex(cell, corner) == vertex) {
                return true;
            }
        }
        return false;
    }
}
