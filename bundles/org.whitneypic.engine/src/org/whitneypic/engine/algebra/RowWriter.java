package org.whitneypic.engine.algebra;

import org.ejml.data.DMatrixSparseCSC;

/** Writes a matrix row after row, when a bound on its entries is known. No entry may be written twice. */
final class RowWriter {
    private final DMatrixSparseCSC transpose;
    private int row;

    RowWriter(int rows, int columns, long mostEntries) {
        transpose = new DMatrixSparseCSC(columns, rows, Math.toIntExact(mostEntries));
    }

    void add(int column, double value) {
        transpose.nz_rows[transpose.nz_length] = column;
        transpose.nz_values[transpose.nz_length++] = value;
    }

    void endRow() {
        transpose.col_idx[++row] = transpose.nz_length;
    }

    SparseMatrix build() {
        return new SparseMatrix(transpose);
    }
}
