package org.whitneypic.mesh;

import java.util.function.IntPredicate;

/**
 * A balanced tree of bounding boxes over a mesh's cells. The cells lie along a Hilbert curve, so halving their range
 * again and again gives compact boxes, however the mesh is graded. Thread-safe.
 */
final class BoxTree {
    private static final int LEAF_CELLS = 4;

    private final int cellCount;

    /** The low and the high corner of each node's box. The root is node 1, and node n has children 2n and 2n + 1. */
    private final double[] boxes;

    BoxTree(Mesh mesh) {
        cellCount = mesh.cellCount();
        int leaves = Math.ceilDiv(cellCount, LEAF_CELLS);
        boxes = new double[6 * 2 * Integer.highestOneBit(2 * leaves - 1)];
        enclose(mesh, 1, 0, cellCount);
    }

    /** Offers the cells that may meet a box, ascending, and returns the first accepted or {@link Mesh#NONE}. */
    int find(Bounds box, double margin, IntPredicate accept) {
        Vec3 pad = new Vec3(margin, margin, margin);
        return find(box.min().minus(pad), box.max().plus(pad), accept, 1, 0, cellCount);
    }

    private int find(Vec3 low, Vec3 high, IntPredicate accept, int node, int from, int to) {
        int at = 6 * node;
        boolean meets = boxes[at] <= high.x()
                && boxes[at + 3] >= low.x()
                && boxes[at + 1] <= high.y()
                && boxes[at + 4] >= low.y()
                && boxes[at + 2] <= high.z()
                && boxes[at + 5] >= low.z();
        if (!meets) {
            return Mesh.NONE;
        }
        if (to - from > LEAF_CELLS) {
            int middle = (from + to) >>> 1;
            int found = find(low, high, accept, 2 * node, from, middle);
            return found == Mesh.NONE ? find(low, high, accept, 2 * node + 1, middle, to) : found;
        }
        for (int cell = from; cell < to; cell++) {
            if (accept.test(cell)) {
                return cell;
            }
        }
        return Mesh.NONE;
    }

    private void enclose(Mesh mesh, int node, int from, int to) {
        if (to - from <= LEAF_CELLS) {
            encloseCells(mesh, node, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        enclose(mesh, 2 * node, from, middle);
        enclose(mesh, 2 * node + 1, middle, to);
        for (int axis = 0; axis < 3; axis++) {
            int child = 12 * node + axis;
            boxes[6 * node + axis] = Math.min(boxes[child], boxes[child + 6]);
            boxes[6 * node + 3 + axis] = Math.max(boxes[child + 3], boxes[child + 9]);
        }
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
