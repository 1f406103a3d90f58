package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Share;

/**
 * A matrix split for symmetric Gauss–Seidel sweeps: S A Sᵀ = L + 1 + Lᵀ. L couples each unknown to those of lower
 * colours, and no two of one colour are coupled, so a sweep is one product for each colour.
 */
final class GaussSeidel {
    /** Rows are reordered only among so many neighbours, so that each thread keeps to its own part of a vector. */
    private static final int WINDOW = 4096;

    private final Share share;
    private final PackedMatrix inward;
    private final PackedMatrix guess;
    private final PackedMatrix outward;
    private final PackedMatrix[] lower;
    private final PackedMatrix[] upper;

    GaussSeidel(SparseMatrix matrix, Layout layout) {
        int[] colours = colours(matrix);
        int[] order = order(matrix, colours);
        var reordering = new Reordering(matrix, 0, order, layout);
        Layout inside = reordering.layout();
        share = inside.share();
        inward = reordering.inward();
        guess = reordering.guess();
        outward = reordering.outward();
        int[] reordered = Arrays.stream(order).map(row -> colours[row]).toArray();
        lower = new PackedMatrix[Arrays.stream(colours).max().orElse(-1) + 1];
        upper = new PackedMatrix[lower.length];
        for (int next = 0; next < lower.length; next++) {
            int colour = next;
            int[] rows = IntStream.range(0, order.length)
                    .filter(i -> reordered[i] == colour)
                    .toArray();
            SparseMatrix before = reordering.block(rows, j -> reordered[j] < colour);
            SparseMatrix after = reordering.block(rows, j -> reordered[j] > colour);
            lower[colour] = new PackedMatrix(before, 0, rows.length, i -> rows[i], inside, inside);
            upper[colour] = new PackedMatrix(after, 0, rows.length, i -> rows[i], inside, inside);
        }
    }

    /** Gives each row in turn the first colour that no earlier neighbour has. */
    private static int[] colours(SparseMatrix matrix) {
        int[] colours = new int[matrix.rows()];
        var taken = new BitSet();
        for (int row = 0; row < colours.length; row++) {
            taken.clear();
            for (int entry = matrix.start(row); entry < matrix.start(row + 1) && matrix.column(entry) < row; entry++) {
                taken.set(colours[matrix.column(entry)]);
            }
            colours[row] = taken.nextClearBit(0);
        }
        return colours;
    }

    /** Sorts each window by colour, then by the rows' lengths in L and Lᵀ, so that slices need little padding. */
    private static int[] order(SparseMatrix matrix, int[] colours) {
        int[] order = new int[colours.length];
        long[] keys = new long[Math.min(WINDOW, order.length)];
        for (int from = 0; from < order.length; from += WINDOW) {
            int count = Math.min(WINDOW, order.length - from);
            for (int i = 0; i < count; i++) {
                int row = from + i;
                long earlier = 0;
                for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
                    earlier += colours[matrix.column(entry)] < colours[row] ? 1 : 0;
                }
                keys[i] =
                        (((long) colours[row] << Short.SIZE | earlier) << Short.SIZE | matrix.length(row)) * WINDOW + i;
            }
            Arrays.sort(keys, 0, count);
            for (int i = 0; i < count; i++) {
                order[from + i] = from + Math.floorMod(keys[i], WINDOW);
            }
        }
        return order;
    }

    /** This rank's share of the reordered unknowns. */
    Share share() {
        return share;
    }

    /** S. */
    PackedMatrix inward() {
        return inward;
    }

    /** S⁻ᵀ. */
    PackedMatrix guess() {
        return guess;
    }

    /** Sᵀ. */
    PackedMatrix outward() {
        return outward;
    }

    /** y −= Lᵀ x. */
    void subtractUpper(double[] x, double[] y) {
        for (PackedMatrix colour : upper) {
            colour.multiplyAdd(y, -1, x, y);
        }
    }

    /** Divides by 1 + L, in place. The first colour has no entries in L. */
    void forward(double[] x) {
        for (int colour = 1; colour < lower.length; colour++) {
            lower[colour].multiplyAdd(x, -1, x, x);
        }
    }

    /** Solves (1 + Lᵀ) x = b. */
    void backward(double[] b, double[] x) {
        for (int colour = upper.length - 1; colour >= 0; colour--) {
            upper[colour].multiplyAdd(b, -1, x, x);
        }
    }
}
