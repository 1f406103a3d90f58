package org.whitneypic.mesh;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A balanced tree of bounding boxes over a mesh's cells. The cells lie along a Hilbert curve, so halving their range
 * again and again gives compact boxes, however the mesh is graded. Thin slanted cells fill little of their boxes, which
 * would then overlap by the thousand, so their nodes have slanted bounds as well. Thread-safe.
 */
final class BoxTree {
    private static final int LEAF_CELLS = 4;

    /** A leaf is thin if its cells fill less than this share of its box. */
    private static final double THIN = 0.01;

    private final int cellCount;

    /** The low and the high corner of each node's box. The root is node 1, and node n has children 2n and 2n + 1. */
    private final double[] boxes;

    private final Slabs[] slabs;

    /** A convex shape by its corners, how near to it a cell must come, and its box with that margin. */
    private record Query(double[] corners, double margin, Vec3 low, Vec3 high, IntPredicate accept) {}

    BoxTree(Mesh mesh) {
        cellCount = mesh.cellCount();
        int nodes = 2 * Integer.highestOneBit(2 * Math.ceilDiv(cellCount, LEAF_CELLS) - 1);
        boxes = new double[6 * nodes];
        slabs = new Slabs[nodes];
        Arrays.fill(slabs, Slabs.EVERYWHERE);
        enclose(mesh, 1, 0, cellCount);
    }

    /** Offers the cells that may lie near a point, ascending, and returns the first accepted or {@link Mesh#NONE}. */
    int find(Vec3 point, double margin, IntPredicate accept) {
        return find(new double[] {point.x(), point.y(), point.z()}, margin, accept);
    }

    /** The same for a segment or triangle whose corners are given as x, y, z triples. */
    int find(double[] corners, double margin, IntPredicate accept) {
        Bounds box = Bounds.of(corners);
        Vec3 pad = new Vec3(margin, margin, margin);
        return find(new Query(corners, margin, box.min().minus(pad), box.max().plus(pad), accept), 1, 0, cellCount);
    }

    private int find(Query query, int node, int from, int to) {
        int at = 6 * node;
        boolean meets = boxes[at] <= query.high().x()
                && boxes[at + 3] >= query.low().x()
                && boxes[at + 1] <= query.high().y()
                && boxes[at + 4] >= query.low().y()
                && boxes[at + 2] <= query.high().z()
                && boxes[at + 5] >= query.low().z();
        if (!meets || slabs[node].excludes(query.corners(), query.margin())) {
            return Mesh.NONE;
        }
        if (to - from > LEAF_CELLS) {
            int middle = (from + to) >>> 1;
            int found = find(query, 2 * node, from, middle);
            return found == Mesh.NONE ? find(query, 2 * node + 1, middle, to) : found;
        }
        for (int cell = from; cell < to; cell++) {
            if (query.accept().test(cell)) {
                return cell;
            }
        }
        return Mesh.NONE;
    }

    /** Bounds a node, and returns how many of its cells are in thin leaves. */
    private int enclose(Mesh mesh, int node, int from, int to) {
        int thinCells;
        if (to - from <= LEAF_CELLS) {
            encloseCells(mesh, node, from, to);
            thinCells = isThin(mesh, node, from, to) ? to - from : 0;
        } else {
            int middle = (from + to) >>> 1;
            thinCells = enclose(mesh, 2 * node, from, middle) + enclose(mesh, 2 * node + 1, middle, to);
            for (int axis = 0; axis < 3; axis++) {
                int child = 12 * node + axis;
                boxes[6 * node + axis] = Math.min(boxes[child], boxes[child + 6]);
                boxes[6 * node + 3 + axis] = Math.max(boxes[child + 3], boxes[child + 9]);
            }
        }
        if (2 * thinCells > to - from) {
            slabs[node] = Slabs.around(mesh, from, to);
        }
        return thinCells;
    }

    private boolean isThin(Mesh mesh, int node, int from, int to) {
        double share = 0;
        for (int cell = from; cell < to; cell++) {
            share += mesh.cellMeasure(cell);
        }
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            share /= boxes[6 * node + 3 + axis] - boxes[6 * node + axis];
        }
        return share < THIN;
    }

    private void encloseCells(Mesh mesh, int node, int from, int to) {
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int cell = from; cell < to; cell++) {
                for (int corner = 0; corner <= mesh.dimension(); corner++) {
                    double value = mesh.coordinate(mesh.cellVertex(cell, corner), axis);
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
            }
            boxes[6 * node + axis] = low;
            boxes[6 * node + 3 + axis] = high;
        }
    }
}
