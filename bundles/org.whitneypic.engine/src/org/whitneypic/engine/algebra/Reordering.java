package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.whitneypic.engine.ranks.Layout;

/**
 * A diagonal block A of a matrix as a solver works on it: S A Sᵀ, where S reorders the unknowns and scales the diagonal
 * to 1. It serves set-up only.
 */
final class Reordering {
    private final SparseMatrix matrix;
    private final int from;
    private final int[] order;
    private final int[] ranks;
    private final double[] scales;
    private final Layout outside;
    private final Layout inside;

    /** Takes the block that starts at a row, with the row of the matrix that each new row stands for. */
    Reordering(SparseMatrix matrix, int from, int[] order, Layout layout) {
        outside = layout;
        inside = layout.along(order.length, i -> order[i]);
        this.matrix = matrix;
        this.from = from;
        this.order = order;
        ranks = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            ranks[order[i] - from] = i;
        }
        scales = new double[order.length];
        Arrays.setAll(scales, i -> 1 / Math.sqrt(matrix.get(order[i], order[i])));
    }

    /** The layout of the reordered unknowns, each of which stays with its rank. */
    Layout layout() {
        return inside;
    }

    /** Some rows of S A Sᵀ, with only their entries in some columns. */
    SparseMatrix block(int[] rows, IntPredicate columns) {
        long most = Arrays.stream(rows).mapToLong(i -> matrix.length(order[i])).sum();
        var block = new RowWriter(rows.length, order.length, most);
        for (int i : rows) {
            for (int entry = matrix.start(order[i]); entry < matrix.start(order[i] + 1); entry++) {
                int j = ranks[matrix.column(entry) - from];
                if (columns.test(j)) {
                    block.add(j, matrix.value(entry) * (scales[i] * scales[j]));
                }
            }
            block.endRow();
        }
        return block.build();
    }

    /** S, which takes a right side in. */
    PackedMatrix inward() {
        return picking(i -> scales[i]);
    }

    /** S⁻ᵀ, which takes a first guess in. */
    PackedMatrix guess() {
        return picking(i -> 1 / scales[i]);
    }

    private PackedMatrix picking(IntToDoubleFunction factors) {
        var rows = new RowWriter(order.length, matrix.rows(), order.length);
        for (int i = 0; i < order.length; i++) {
            rows.add(order[i], factors.applyAsDouble(i));
            rows.endRow();
        }
        return new PackedMatrix(rows.build(), inside, outside);
    }

    /** Sᵀ, which takes a solution out. */
    PackedMatrix outward() {
        var rows = new RowWriter(order.length, order.length, order.length);
        for (int rank : ranks) {
            rows.add(rank, scales[rank]);
            rows.endRow();
        }
        return new PackedMatrix(rows.build(), 0, order.length, row -> from + row, outside, inside);
    }
}
