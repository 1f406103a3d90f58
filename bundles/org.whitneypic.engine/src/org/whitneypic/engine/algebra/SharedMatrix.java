package org.whitneypic.engine.algebra;

import org.whitneypic.engine.ranks.Layout;

/** A rank's part of a matrix, for products that are too rare to repay a {@link PackedMatrix}'s memory. */
public final class SharedMatrix {
    private final SparseMatrix own;
    private final Split.Far far;
    private final Runnable unsigned;

    private double[] x = {};
    private double[] y = {};

    public SharedMatrix(SparseMatrix matrix, Layout rows, Layout columns) {
        Split split = Split.of(matrix, 0, matrix.rows(), row -> row, rows, columns);
        own = split.own();
        far = split.far();
        unsigned = rows.share().loop((from, to) -> {
            for (int row = from; row < to; row++) {
                y[row] = own.unsignedRowTimes(row, x);
            }
        });
    }

    public double[] times(double[] vector) {
        far.halo().send(vector);
        double[] product = own.times(vector);
        far.addTo(product, 1);
        return product;
    }

    /** Writes the sum of the unsigned terms in each row of the product: the scale of that row's round-off. */
    public void multiplyUnsigned(double[] vector, double[] sums) {
        x = vector;
        y = sums;
        far.halo().send(vector);
        unsigned.run();
        far.addUnsignedTo(sums);
    }
}
