package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** An immutable sparse matrix that is read row by row, each by ascending column. */
public final class SparseMatrix {
    /** EJML stores by columns, so its transpose is our matrix by rows. */
    private final DMatrixSparseCSC transpose;

    private final int[] rowStarts;
    private final int[] columns;
    private final double[] values;

    SparseMatrix(DMatrixSparseCSC transpose) {
        this.transpose = transpose;
        rowStarts = transpose.col_idx;
        columns = transpose.nz_rows;
        values = transpose.nz_values;
        if (!isSorted()) {
            transpose.sortIndices(null);
        }
        transpose.indicesSorted = true;
    }

    private boolean isSorted() {
        for (int row = 0; row < rows(); row++) {
            for (int entry = rowStarts[row] + 1; entry < rowStarts[row + 1]; entry++) {
                if (columns[entry] < columns[entry - 1]) {
                    return false;
                }
            }
        }
        return true;
    }

    public int rows() {
        return transpose.numCols;
    }

    public int columns() {
        return transpose.numRows;
    }

    /** The first entry of a row; the row ends where the next one starts. */
    public int start(int row) {
        return rowStarts[row];
    }

    /** The number of entries in a row. */
    int length(int row) {
        return rowStarts[row + 1] - rowStarts[row];
    }

    public int column(int entry) {
        return columns[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public double get(int row, int column) {
        return transpose.get(column, row);
    }

    /** One row of the product with x. */
    public double rowTimes(int row, double[] x) {
        double sum = 0;
        for (int entry = rowStarts[row], end = rowStarts[row + 1]; entry < end; entry++) {
            sum += values[entry] * x[columns[entry]];
        }
        return sum;
    }

    /** The sum of the unsigned terms in one row of the product with x: the scale of that row's round-off. */
    public double unsignedRowTimes(int row, double[] x) {
        double sum = 0;
        for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
            sum += Math.abs(values[entry] * x[columns[entry]]);
        }
        return sum;
    }

    public double[] times(double[] x) {
        double[] product = new double[rows()];
        for (int row = 0; row < product.length; row++) {
            product[row] = rowTimes(row, x);
        }
        return product;
    }

    public SparseMatrix times(SparseMatrix right) {
        return new SparseMatrix(CommonOps_DSCC.mult(right.transpose, transpose, null));
    }

    /** This matrix plus a multiple of another. */
    public SparseMatrix plus(double factor, SparseMatrix other) {
        return new SparseMatrix(CommonOps_DSCC.add(1, transpose, factor, other.transpose, null, null, null));
    }

    public SparseMatrix transposed() {
        return transposed(0);
    }

    /** The transpose, after so many empty columns. */
    SparseMatrix transposed(int offset) {
        DMatrixSparseCSC result = CommonOps_DSCC.transpose(transpose, null, null);
        result.numRows += offset;
        for (int entry = 0; entry < result.nz_length; entry++) {
            result.nz_rows[entry] += offset;
        }
        return new SparseMatrix(result);
    }

    /** Some of the rows, in the given order. */
    public SparseMatrix select(int[] rows) {
        return select(rows, _ -> true, column -> column, columns());
    }

    /** Likewise, with only the entries in some columns, which get new places among so many. */
    SparseMatrix select(int[] rows, IntPredicate kept, IntUnaryOperator places, int columnCount) {
        long entries = Arrays.stream(rows)
                .flatMap(row -> Arrays.stream(columns, rowStarts[row], rowStarts[row + 1]))
                .filter(kept)
                .count();
        var selection = new RowWriter(rows.length, columnCount, entries);
        for (int row : rows) {
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
                if (kept.test(columns[entry])) {
                    selection.add(places.applyAsInt(columns[entry]), values[entry]);
                }
            }
            selection.endRow();
        }
        return selection.build();
    }
}
