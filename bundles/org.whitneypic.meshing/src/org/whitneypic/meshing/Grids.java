package org.whitneypic.meshing;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.mesh.Vec3;

/**
 * Regular meshes with a corner at the origin. Their sides are the groups left and right (x), bottom and top (y), back
 * and front (z), each pair from low to high, and their cells are the group inside. Opposite sides match under a
 * translation.
 */
public final class Grids {
    private static final String[][] SIDES = {{"left", "right"}, {"bottom", "top"}, {"back", "front"}};

    /** The orders in which a path along the edges of a square or cube can take the axes; each path spans a cell. */
    private static final int[][][] PATHS = {
        {{0}}, {{0, 1}, {1, 0}}, {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}}
    };

    private final int[] counts;
    private final int dimension;
    private final int[] strides;
    private final MeshBuilder builder;

    private Grids(int... counts) {
        this.counts = counts;
        this.dimension = counts.length;
        double cells = Arrays.stream(counts).asDoubleStream().reduce(PATHS[dimension - 1].length, (a, b) -> a * b);
        if (Arrays.stream(counts).anyMatch(count -> count < 1) || cells > MeshBuilder.LIMIT) {
            throw new IllegalArgumentException("a grid cannot have the divisions " + Arrays.toString(counts));
        }
        this.strides = new int[dimension + 1];
        strides[0] = 1;
        for (int axis = 0; axis < dimension; axis++) {
            strides[axis + 1] = strides[axis] * (counts[axis] + 1);
        }
        this.builder = new MeshBuilder(dimension);
    }

    /** A rectangle of nx by ny boxes, each cut into two triangles. */
    public static Mesh rectangle(int nx, int ny, double width, double height) {
        return rectangle(nx, ny, width, height, UnaryOperator.identity());
    }

    /**
     * A rectangle whose vertices are moved. The map is called once for each vertex, in a fixed order.
     *
     * @throws IllegalArgumentException if the map tangles or flattens cells
     */
    public static Mesh rectangle(int nx, int ny, double width, double height, UnaryOperator<Vec3> move) {
        return new Grids(nx, ny).build(new Vec3(width, height, 0), move);
    }

    /** A box of nx by ny by nz smaller ones, each cut into six tetrahedra. */
    public static Mesh box(int nx, int ny, int nz, Vec3 size) {
        return box(nx, ny, nz, size, UnaryOperator.identity());
    }

    /**
     * A box whose vertices are moved. The map is called once for each vertex, in a fixed order.
     *
     * @throws IllegalArgumentException if the map tangles or flattens cells
     */
    public static Mesh box(int nx, int ny, int nz, Vec3 size, UnaryOperator<Vec3> move) {
        return new Grids(nx, ny, nz).build(size, move);
    }

    private Mesh build(Vec3 size, UnaryOperator<Vec3> move) {
        for (int vertex = 0; vertex < strides[dimension]; vertex++) {
            double z = dimension == 3 ? size.z() * share(vertex, 2) : 0;
            Vec3 point = move.apply(new Vec3(size.x() * share(vertex, 0), size.y() * share(vertex, 1), z));
            builder.addVertex(point.x(), point.y(), point.z());
        }
        for (int axis = 0; axis < dimension; axis++) {
            addSide(axis, 0);
            addSide(axis, 1);
        }
        for (int vertex = 0; vertex < strides[dimension]; vertex++) {
            for (int[] path : PATHS[dimension - 1]) {
                if (fits(vertex, path)) {
                    builder.addToCellGroup("inside", builder.addCell(walk(vertex, path)));
                }
            }
        }
        try {
            return builder.build(new Place("grid", 0), _ -> {});
        } catch (InputException refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
        }
    }

    private void addSide(int normal, int end) {
        for (int[] order : PATHS[dimension - 2]) {
            int[] path = Arrays.stream(order)
                    .map(axis -> axis < normal ? axis : axis + 1)
                    .toArray();
            for (int vertex = 0; vertex < strides[dimension]; vertex++) {
                if (index(vertex, normal) == end * counts[normal] && fits(vertex, path)) {
                    builder.addToFacetGroup(SIDES[normal][end], walk(vertex, path));
                }
            }
        }
    }

    private boolean fits(int vertex, int[] path) {
        for (int axis : path) {
            if (index(vertex, axis) == counts[axis]) {
                return false;
            }
        }
        return true;
    }

    private int[] walk(int start, int[] path) {
        int[] vertices = new int[path.length + 1];
        vertices[0] = start;
        for (int step = 0; step < path.length; step++) {
            vertices[step + 1] = vertices[step] + strides[path[step]];
        }
        return vertices;
    }

    private int index(int vertex, int axis) {
        return vertex / strides[axis] % (counts[axis] + 1);
    }

    private double share(int vertex, int axis) {
        return (double) index(vertex, axis) / counts[axis];
    }
}
