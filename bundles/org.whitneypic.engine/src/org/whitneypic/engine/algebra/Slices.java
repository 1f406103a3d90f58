package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some rows of a matrix, laid out for vectors: in slices of one row a lane, entry by entry, and padded with zeros.
 *
 * @param rows where each lane's sum goes; the last row is repeated to fill its slice
 * @param consecutive the slices at the start whose rows count up by one, so that their sums need no scatter
 * @param widths each slice's entries a row; negated if its rows share one list of columns, and so need no gather
 * @param signs stand for the values, which are then left out, if those are all 0, 1 or −1: a third as much to read
 */
record Slices(int[] rows, int consecutive, int[] widths, int[] columns, double[] values, byte[] signs) {
    // Rough costs, in bytes that could be read in the same time.
    private static final int SHARED_COST = 9;
    private static final int GATHER_COST = 14;
    private static final int SCATTER_COST = 24;

    /**
     * Packs rows as they come or sorted by length, whichever is faster to multiply.
     *
     * @param offset what is added to a row's number to give the place of its sum
     */
    static Slices of(SparseMatrix matrix, int from, int to, int offset, int lanes) {
        int[] rows = new int[Math.ceilDiv(to - from, lanes) * lanes];
        Arrays.setAll(rows, i -> Math.min(from + i, to - 1));
        var plain = new Layout(matrix, rows, lanes);
        long[] keys = new long[to - from];
        Arrays.setAll(keys, i -> (long) matrix.length(from + i) << Integer.SIZE | from + i);
        Arrays.sort(keys);
        int[] byLength = new int[rows.length];
        Arrays.setAll(byLength, i -> (int) keys[Math.min(i, keys.length - 1)]);
        var sorted = new Layout(matrix, byLength, lanes);
        return (sorted.cost() < plain.cost() ? sorted : plain).pack(offset);
    }

    /** {@link VectorSlices#multiply} for slices of one lane, with the same bytes. */
    void multiply(double[] base, double factor, double[] x, double[] y) {
        int at = 0;
        for (int slice = 0; slice < widths.length; slice++) {
            double sum = 0;
            for (int end = at + Math.abs(widths[slice]); at < end; at++) {
                sum += values[at] * x[columns[at]];
            }
            y[rows[slice]] = base.length == 0 ? factor * sum : factor * sum + base[rows[slice]];
        }
    }

    /** One way to put rows into slices. */
    private static final class Layout {
        private static final int DONE = Integer.MAX_VALUE;

        private final SparseMatrix matrix;
        private final int[] rows;
        private final int lanes;
        private final int[] cursors;
        private final int[] widths;
        private final int consecutive;
        private final boolean signsOnly;

        Layout(SparseMatrix matrix, int[] rows, int lanes) {
            this.matrix = matrix;
            this.rows = rows;
            this.lanes = lanes;
            cursors = new int[lanes];
            signsOnly = lanes > 1 && Arrays.stream(rows).allMatch(this::hasOnlySigns);
            widths = new int[rows.length / lanes];
            Arrays.setAll(widths, this::width);
            int run = 0;
            while (run < rows.length && rows[run] == rows[0] + run) {
                run++;
            }
            consecutive = run / lanes;
        }

        private boolean hasOnlySigns(int row) {
            return IntStream.range(matrix.start(row), matrix.start(row + 1))
                    .allMatch(entry -> Math.abs(matrix.value(entry)) == 1);
        }

        long cost() {
            long cost = (long) SCATTER_COST * (widths.length - consecutive);
            for (int width : widths) {
                cost += width < 0 ? (long) -width * SHARED_COST : (long) width * GATHER_COST;
            }
            return cost;
        }

        private int width(int slice) {
            int longest = 0;
            for (int lane = 0; lane < lanes; lane++) {
                longest = Math.max(longest, matrix.length(rows[slice * lanes + lane]));
            }
            rewind(slice);
            int shared = 0;
            for (int column = leastColumn(slice); column != DONE; column = leastColumn(slice)) {
                if (signsOnly || ++shared * SHARED_COST > longest * GATHER_COST) {
                    return longest;
                }
                for (int lane = 0; lane < lanes; lane++) {
                    take(slice, lane, column);
                }
            }
            return -shared;
        }

        Slices pack(int offset) {
            double[] values =
                    new double[lanes * Arrays.stream(widths).map(Math::abs).sum()];
            int[] columns = new int
                    [Arrays.stream(widths).map(w -> w < 0 ? -w : w * lanes).sum()];
            int value = 0;
            int index = 0;
            for (int slice = 0; slice < widths.length; slice++) {
                rewind(slice);
                for (int entry = 0; entry < Math.abs(widths[slice]); entry++) {
                    int least = leastColumn(slice);
                    for (int lane = 0; lane < lanes; lane++) {
                        int column = widths[slice] < 0 || next(slice, lane) == DONE ? least : next(slice, lane);
                        values[value++] = take(slice, lane, column);
                        if (widths[slice] > 0 || lane == 0) {
                            columns[index++] = column;
                        }
                    }
                }
            }
            int[] places = Arrays.stream(rows).map(row -> row + offset).toArray();
            if (!signsOnly) {
                return new Slices(places, consecutive, widths, columns, values, new byte[0]);
            }
            byte[] signs = new byte[values.length + Long.BYTES]; // They are read eight at a time.
            for (int i = 0; i < values.length; i++) {
                signs[i] = (byte) values[i];
            }
            return new Slices(places, consecutive, widths, columns, new double[0], signs);
        }

        private void rewind(int slice) {
            for (int lane = 0; lane < lanes; lane++) {
                cursors[lane] = matrix.start(rows[slice * lanes + lane]);
            }
        }

        private int next(int slice, int lane) {
            return cursors[lane] < matrix.start(rows[slice * lanes + lane] + 1) ? matrix.column(cursors[lane]) : DONE;
        }

        private int leastColumn(int slice) {
            int least = DONE;
            for (int lane = 0; lane < lanes; lane++) {
                least = Math.min(least, next(slice, lane));
            }
            return least;
        }

        /** A lane's next entry if that is in the given column, and else a zero to pad it with. */
        private double take(int slice, int lane, int column) {
            return next(slice, lane) == column ? matrix.value(cursors[lane]++) : 0;
        }
    }
}
