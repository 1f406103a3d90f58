package org.whitneypic.engine.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Sums entries into a sparse matrix whose rows are short. Each row is a list linked from its last column to its first.
 * All rows share pages of entries, so no entry is ever moved and the collector has few objects to follow.
 */
public final class SparseBuilder {
    private static final int PAGE_BITS = 11;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int END = -1;

    private final int columnCount;
    private final int[] lasts;

    /** Two numbers for each entry: its column, and the entry before it in its row. */
    private int[][] links = new int[1][];

    private double[][] values = new double[1][];
    private int entries;

    public SparseBuilder(int rowCount, int columnCount) {
        this.columnCount = columnCount;
        lasts = new int[rowCount];
        Arrays.fill(lasts, END);
    }

    public void add(int row, int column, double value) {
        if (value == 0) {
            return;
        }
        int after = END;
        int entry = lasts[row];
        while (entry != END && column(entry) > column) {
            after = entry;
            entry = before(entry);
        }
        if (entry != END && column(entry) == column) {
            values[entry >> PAGE_BITS][entry & (PAGE - 1)] += value;
        } else if (after == END) {
            lasts[row] = append(column, value, entry);
        } else {
            int added = append(column, value, entry);
            links[after >> PAGE_BITS][2 * (after & (PAGE - 1)) + 1] = added;
        }
    }

    private int column(int entry) {
        return links[entry >> PAGE_BITS][2 * (entry & (PAGE - 1))];
    }

    private int before(int entry) {
        return links[entry >> PAGE_BITS][2 * (entry & (PAGE - 1)) + 1];
    }

    private int append(int column, double value, int before) {
        int page = entries >> PAGE_BITS;
        int place = entries & (PAGE - 1);
        if (place == 0) {
            open(page);
        }
        links[page][2 * place] = column;
        links[page][2 * place + 1] = before;
        values[page][place] = value;
        entries = Math.incrementExact(entries);
        return entries - 1;
    }

    private void open(int page) {
        if (page == links.length) {
            links = Arrays.copyOf(links, 2 * page);
            values = Arrays.copyOf(values, 2 * page);
        }
        links[page] = new int[2 * PAGE];
        values[page] = new double[PAGE];
    }

    public SparseMatrix build() {
        return new SparseMatrix(transpose());
    }

    /** The transpose in EJML's form, in which our rows are columns. */
    DMatrixSparseCSC transpose() {
        var matrix = new DMatrixSparseCSC(columnCount, lasts.length, entries);
        int at = entries;
        for (int row = lasts.length - 1; row >= 0; row--) {
            matrix.col_idx[row + 1] = at;
            for (int entry = lasts[row]; entry != END; entry = before(entry)) {
                at--;
                matrix.nz_rows[at] = column(entry);
                matrix.nz_values[at] = values[entry >> PAGE_BITS][entry & (PAGE - 1)];
            }
        }
        matrix.nz_length = entries;
        matrix.indicesSorted = true;
        return matrix;
    }
}
