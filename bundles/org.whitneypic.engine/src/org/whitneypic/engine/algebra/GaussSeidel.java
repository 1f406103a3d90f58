package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.whitneypic.engine.parallel.Workers;

/**
 * A matrix split for symmetric Gauss–Seidel sweeps: S A Sᵀ = L + 1 + Lᵀ. The unknowns are ordered by colour, and no two
 * of one colour are coupled, so a sweep is one product for each colour.
 */
final class GaussSeidel {
    /** So many neighbouring rows of a colour are sorted by length, which leaves their slices little to pad. */
    private static final int WINDOW = 512;

    private final PackedMatrix inward;
    private final PackedMatrix outward;
    private final PackedMatrix[] lower;
    private final PackedMatrix[] upper;

    GaussSeidel(SparseMatrix matrix, Workers workers) {
        int[] colours = colours(matrix);
        int count = Arrays.stream(colours).max().orElse(-1) + 1;
        int[] starts = new int[count + 1];
        for (int colour : colours) {
            starts[colour + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        var reordering = new Reordering(matrix, 0, order(matrix, colours, starts));
        inward = reordering.inward(workers);
        outward = reordering.outward(workers);
        lower = new PackedMatrix[count];
        upper = new PackedMatrix[count];
        for (int colour = 0; colour < count; colour++) {
            int from = starts[colour];
            int to = starts[colour + 1];
            lower[colour] = new PackedMatrix(reordering.block(from, to, 0, from), 0, to - from, from, workers);
            upper[colour] =
                    new PackedMatrix(reordering.block(from, to, to, colours.length), 0, to - from, from, workers);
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

    private static int[] order(SparseMatrix matrix, int[] colours, int[] starts) {
        long[] keys = new long[colours.length];
        int[] next = starts.clone();
        for (int row = 0; row < keys.length; row++) {
            long earlier = 0;
            for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
                earlier += colours[matrix.column(entry)] < colours[row] ? 1 : 0;
            }
            keys[next[colours[row]]++] = (earlier << Short.SIZE | matrix.length(row)) << Integer.SIZE | row;
        }
        for (int colour = 0; colour + 1 < starts.length; colour++) {
            for (int from = starts[colour]; from < starts[colour + 1]; from += WINDOW) {
                Arrays.sort(keys, from, Math.min(from + WINDOW, starts[colour + 1]));
            }
        }
        return IntStream.range(0, keys.length).map(i -> (int) keys[i]).toArray();
    }

    /** S. */
    PackedMatrix inward() {
        return inward;
    }

    /** Sᵀ. */
    PackedMatrix outward() {
        return outward;
    }

    /** Solves (1 + L) x = b, in place if they are the same. */
    void forward(double[] b, double[] x) {
        for (PackedMatrix colour : lower) {
            colour.multiplyAdd(b, -1, x, x);
        }
    }

    /** Solves (1 + Lᵀ) x = b, in place if they are the same. */
    void backward(double[] b, double[] x) {
        for (int colour = upper.length - 1; colour >= 0; colour--) {
            upper[colour].multiplyAdd(b, -1, x, x);
        }
    }
}
