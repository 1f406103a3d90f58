package org.whitneypic.mesh;

import java.util.Arrays;

/**
 * Sorts points along a Hilbert curve through their bounding cube. Points that share a voxel of the curve are sorted
 * again along a curve of their own, so no grading is too strong.
 */
final class HilbertOrder {
    /** A sort key holds the distance along the curve above this many bits of the point's number. */
    private static final int INDEX_BITS = 27;

    private static final int CURVE_BITS = Long.SIZE - 1 - INDEX_BITS;
    private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;

    private final double[] points;
    private final int axes;
    private final int bits;
    private final long[] keys;

    private HilbertOrder(double[] points, int axes) {
        this.points = points;
        this.axes = axes;
        this.bits = CURVE_BITS / axes;
        this.keys = new long[points.length / axes];
        Arrays.setAll(keys, i -> i);
    }

    /** The numbers of points, of {@code axes} coordinates each, in the curve's order. Equal points are adjacent. */
    static int[] of(double[] points, int axes) {
        HilbertOrder order = new HilbertOrder(points, axes);
        order.sort(0, order.keys.length);
        return Arrays.stream(order.keys)
                .mapToInt(key -> (int) (key & INDEX_MASK))
                .toArray();
    }

    private void sort(int from, int to) {
        double[] low = new double[axes];
        double side = 0;
        for (int axis = 0; axis < axes; axis++) {
            double high = Double.NEGATIVE_INFINITY;
            low[axis] = Double.POSITIVE_INFINITY;
            for (int i = from; i < to; i++) {
                low[axis] = Math.min(low[axis], coordinate(i, axis));
                high = Math.max(high, coordinate(i, axis));
            }
            side = Math.max(side, high - low[axis]);
        }
        if (side == 0) {
            return;
        }
        int[] voxel = new int[axes];
        int voxels = 1 << bits;
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < axes; axis++) {
                voxel[axis] = Math.min(voxels - 1, (int) ((coordinate(i, axis) - low[axis]) / side * voxels));
            }
            keys[i] = distance(voxel) << INDEX_BITS | keys[i] & INDEX_MASK;
        }
        Arrays.sort(keys, from, to);
        int start = from;
        for (int i = from + 1; i <= to; i++) {
            if (i == to || keys[i] >>> INDEX_BITS != keys[start] >>> INDEX_BITS) {
                if (i - start > 1) {
                    sort(start, i);
                }
                start = i;
            }
        }
    }

    private double coordinate(int rank, int axis) {
        return points[axes * (int) (keys[rank] & INDEX_MASK) + axis];
    }

    /**
     * A voxel's distance along the curve. From the coarsest level down, each bit mirrors or swaps the finer bits; the
     * interleaved bits are then the Gray code of the distance (Skilling's method).
     */
    private long distance(int[] voxel) {
        long gray = 0;
        for (int level = bits - 1; level >= 0; level--) {
            int finer = (1 << level) - 1;
            for (int axis = 0; axis < axes; axis++) {
                int bit = voxel[axis] >> level & 1;
                gray = gray << 1 | bit;
                int swap = (voxel[0] ^ voxel[axis]) & finer & (bit - 1);
                voxel[0] ^= swap | finer & -bit;
                voxel[axis] ^= swap;
            }
        }
        for (int shift = 1; shift < Long.SIZE; shift *= 2) {
            gray ^= gray >>> shift;
        }
        return gray;
    }
}
