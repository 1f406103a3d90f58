package org.whitneypic.engine.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.whitneypic.mesh.Vec3;

/**
 * One diagonal block A of a matrix as S A S = L D Lᵀ, where S reorders the block and scales its diagonal to 1, and L
 * has a unit diagonal. Entries of L that are far below round-off are dropped.
 */
final class CholeskyFactor {
    private static final double NEGLIGIBLE = 0x1p-60;

    private final int from;
    private final int[] order;
    private final double[] scales;
    private final double[] inversePivots;
    private final int[] columnStarts;
    private final int[] rows;
    private final double[] values;

    CholeskyFactor(SparseMatrix matrix, Vec3[] places, int from, int to) {
        this.from = from;
        order = NestedDissection.order(matrix, places, from, to);
        scales = Arrays.stream(order)
                .mapToDouble(row -> 1 / Math.sqrt(matrix.get(row, row)))
                .toArray();
        var cholesky = new CholeskyUpLooking_DSCC();
        if (order.length > 0 && !cholesky.decompose(reordered(matrix))) {
            throw new IllegalArgumentException("The matrix is not positive definite.");
        }
        DMatrixSparseCSC lower = cholesky.getL();
        inversePivots = new double[order.length];
        columnStarts = new int[order.length + 1];
        int kept = 0;
        for (int column = 0; column < order.length; column++) {
            double diagonal = lower.nz_values[lower.col_idx[column]];
            inversePivots[column] = 1 / (diagonal * diagonal);
            for (int entry = lower.col_idx[column] + 1; entry < lower.col_idx[column + 1]; entry++) {
                if (Math.abs(lower.nz_values[entry]) > NEGLIGIBLE) {
                    lower.nz_rows[kept] = lower.nz_rows[entry];
                    lower.nz_values[kept++] = lower.nz_values[entry] / diagonal;
                }
            }
            columnStarts[column + 1] = kept;
        }
        rows = Arrays.copyOf(lower.nz_rows, kept);
        values = Arrays.copyOf(lower.nz_values, kept);
    }

    private DMatrixSparseCSC reordered(SparseMatrix matrix) {
        int[] rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i] - from] = i;
        }
        var builder = new SparseBuilder(order.length, order.length);
        for (int i = 0; i < order.length; i++) {
            for (int entry = matrix.start(order[i]); entry < matrix.start(order[i] + 1); entry++) {
                int j = rank[matrix.column(entry) - from];
                if (j <= i) {
                    builder.add(i, j, scales[i] * matrix.value(entry) * scales[j]);
                }
            }
        }
        return builder.transpose();
    }

    int size() {
        return order.length;
    }

    int entries() {
        return values.length;
    }

    /** Solves for this block's rows. A block with nothing on its right side, such as an idle polarisation, is free. */
    void solve(double[] rightSide, double[] solution, double[] work) {
        if (Vectors.isZero(rightSide, from, from + order.length)) {
            Arrays.fill(solution, from, from + order.length, 0);
            return;
        }
        for (int i = 0; i < order.length; i++) {
            work[i] = scales[i] * rightSide[order[i]];
        }
        substituteForward(work);
        substituteBackward(work);
        for (int i = 0; i < order.length; i++) {
            solution[order[i]] = scales[i] * work[i];
        }
    }

    private void substituteForward(double[] x) {
        for (int column = 0; column < order.length; column++) {
            double known = x[column];
            for (int entry = columnStarts[column], end = columnStarts[column + 1]; entry < end; entry++) {
                x[rows[entry]] -= values[entry] * known;
            }
        }
    }

    /** Takes each column from its far end, since its near end needs the result that was found last. */
    private void substituteBackward(double[] x) {
        for (int column = order.length - 1; column >= 0; column--) {
            double sum = x[column] * inversePivots[column];
            for (int entry = columnStarts[column + 1] - 1, first = columnStarts[column]; entry >= first; entry--) {
                sum -= values[entry] * x[rows[entry]];
            }
            x[column] = sum;
        }
    }
}
