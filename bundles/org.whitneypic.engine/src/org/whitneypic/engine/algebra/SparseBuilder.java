package org.whitneypic.engine.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** Sums entries into a sparse matrix whose rows are short. */
public final class SparseBuilder {
    private static final int[] NO_COLUMNS = {};
    private static final double[] NO_VALUES = {};

    private final int columnCount;
    private final int[] lengths;
    private final int[][] columns;
    private final double[][] values;

    public SparseBuilder(int rowCount, int columnCount) {
        this.columnCount = columnCount;
        lengths = new int[rowCount];
        columns = new int[rowCount][];
        values = new double[rowCount][];
        Arrays.fill(columns, NO_COLUMNS);
        Arrays.fill(values, NO_VALUES);
    }

    public void add(int row, int column, double value) {
        if (value == 0) {
            return;
        }
        int length = lengths[row];
        int found = Arrays.binarySearch(columns[row], 0, length, column);
        if (found >= 0) {
            values[row][found] += value;
            return;
        }
        if (length == columns[row].length) {
            columns[row] = Arrays.copyOf(columns[row], 2 * length + 4);
            values[row] = Arrays.copyOf(values[row], 2 * length + 4);
        }
        int at = -found - 1;
        System.arraycopy(columns[row], at, columns[row], at + 1, length - at);
        System.arraycopy(values[row], at, values[row], at + 1, length - at);
        columns[row][at] = column;
        values[row][at] = value;
        lengths[row]++;
    }

    public SparseMatrix build() {
        return new SparseMatrix(transpose());
    }

    /** The transpose in EJML's form, in which our rows are columns. */
    DMatrixSparseCSC transpose() {
        int entries = Math.toIntExact(Arrays.stream(lengths).asLongStream().sum());
        var matrix = new DMatrixSparseCSC(columnCount, lengths.length, entries);
        for (int row = 0; row < lengths.length; row++) {
            int start = matrix.col_idx[row];
            System.arraycopy(columns[row], 0, matrix.nz_rows, start, lengths[row]);
            System.arraycopy(values[row], 0, matrix.nz_values, start, lengths[row]);
            matrix.col_idx[row + 1] = start + lengths[row];
        }
        matrix.nz_length = entries;
        matrix.indicesSorted = true;
        return matrix;
    }
}
