package org.whitneypic.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whitneypic.engine.algebra.NestedDissection.Node;

/**
 * Multifrontal block elimination of a matrix with a unit diagonal, level by level. A node's own unknowns and the later
 * ones that they are coupled to, its border, make a dense front [D Bᵀ; B C]. That yields D⁻¹ and the multipliers D⁻¹Bᵀ,
 * and leaves C − B D⁻¹Bᵀ to the node's parent.
 */
final class Elimination {
    /** A result that is smaller than this is dropped. Those of a mass matrix fall off exponentially with distance. */
    private static final double NEGLIGIBLE = 0x1p-55;

    /** Skipping what is smaller than this keeps clear of subnormal numbers, which are slow. */
    private static final double NOTHING = 0x1p-100;

    /** The rows of one level's unknowns, numbered from 0, in D⁻¹ and in D⁻¹Bᵀ. */
    record Level(SparseMatrix inverses, SparseMatrix multipliers) {}

    /** What a node leaves to its parent: an upper triangle, row by row. */
    private record Update(int[] border, double[] values) {}

    private final SparseMatrix matrix;
    private final Map<Integer, List<Update>> waiting = new HashMap<>();
    private final int[] slots;
    private final int[] found;
    private double[][] front = {};
    private int done;

    /** Takes a matrix whose unknowns are in the order of the nodes that are to come. */
    Elimination(SparseMatrix matrix) {
        this.matrix = matrix;
        slots = new int[matrix.rows()];
        found = new int[matrix.rows()];
    }

    /** Eliminates the next level. */
    Level eliminate(List<Node> nodes) {
        int[][] borders = new int[nodes.size()][];
        int end = done;
        long squares = 0;
        long rectangles = 0;
        for (int i = 0; i < borders.length; i++) {
            int own = nodes.get(i).rows().length;
            borders[i] =
                    border(end, end + own, waiting.getOrDefault(nodes.get(i).number(), List.of()));
            end += own;
            squares += (long) own * own;
            rectangles += (long) own * borders[i].length;
        }
        var inverses = new RowWriter(end - done, slots.length, squares);
        var multipliers = new RowWriter(end - done, slots.length, rectangles);
        for (int i = 0; i < borders.length; i++) {
            Node node = nodes.get(i);
            int own = node.rows().length;
            assemble(own, borders[i], waiting.getOrDefault(node.number(), List.of()));
            waiting.remove(node.number());
            for (int pivot = 0; pivot < own; pivot++) {
                sweep(pivot, own + borders[i].length);
            }
            write(own, borders[i], inverses, multipliers);
            waiting.computeIfAbsent(node.parent(), _ -> new ArrayList<>(2)).add(update(own, borders[i]));
            done += own;
        }
        return new Level(inverses.build(), multipliers.build());
    }

    private int[] border(int from, int to, List<Update> updates) {
        int count = 0;
        for (int entry = matrix.start(from); entry < matrix.start(to); entry++) {
            count = include(matrix.column(entry), to, count);
        }
        for (Update update : updates) {
            for (int unknown : update.border) {
                count = include(unknown, to, count);
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    /** Adds an unknown to those found, unless it is among them or comes too early, and gives their new count. */
    private int include(int unknown, int least, int count) {
        if (unknown < least || slots[unknown] < count && found[slots[unknown]] == unknown) {
            return count;
        }
        slots[unknown] = count;
        found[count] = unknown;
        return count + 1;
    }

    /** Fills the upper triangle of the front. */
    private void assemble(int own, int[] border, List<Update> updates) {
        int size = own + border.length;
        if (front.length < size) {
            front = new double[size + size / 4][size + size / 4];
        }
        for (int i = 0; i < size; i++) {
            slots[i < own ? done + i : border[i - own]] = i;
            Arrays.fill(front[i], 0, size, 0);
        }
        for (int row = done; row < done + own; row++) {
            for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
                if (matrix.column(entry) >= row) {
                    front[row - done][slots[matrix.column(entry)]] = matrix.value(entry);
                }
            }
        }
        for (Update update : updates) {
            add(update);
        }
    }

    private void add(Update update) {
        int at = 0;
        for (int i = 0; i < update.border.length; i++) {
            double[] row = front[slots[update.border[i]]];
            for (int j = i; j < update.border.length; j++) {
                row[slots[update.border[j]]] += update.values[at++];
            }
        }
    }

    /** One step of Gauss and Jordan's inversion in place, on the upper triangle. The steps leave −D⁻¹ for D. */
    private void sweep(int pivot, int size) {
        double[] pivotRow = front[pivot];
        if (!(pivotRow[pivot] > 0)) {
            throw new IllegalArgumentException("The matrix is not positive definite.");
        }
        double inverse = 1 / pivotRow[pivot];
        for (int i = 0; i < size; i++) {
            double value = i < pivot ? front[i][pivot] : pivotRow[i];
            pivotRow[i] = Math.abs(value) < NOTHING ? 0 : value;
        }
        for (int i = 0; i < size; i++) {
            if (i != pivot && pivotRow[i] != 0) {
                subtract(front[i], pivotRow[i] * inverse, pivotRow, i, size);
            }
        }
        for (int i = 0; i < size; i++) {
            pivotRow[i] *= inverse;
            if (i < pivot) {
                front[i][pivot] = pivotRow[i];
            }
        }
        pivotRow[pivot] = -inverse;
    }

    private static void subtract(double[] row, double factor, double[] other, int from, int to) {
        for (int j = from; j < to; j++) {
            row[j] -= factor * other[j];
        }
    }

    private void write(int own, int[] border, RowWriter inverses, RowWriter multipliers) {
        for (int i = 0; i < own; i++) {
            for (int j = 0; j < own; j++) {
                keep(inverses, done + j, -front[Math.min(i, j)][Math.max(i, j)]);
            }
            for (int j = 0; j < border.length; j++) {
                keep(multipliers, border[j], front[i][own + j]);
            }
            inverses.endRow();
            multipliers.endRow();
        }
    }

    private static void keep(RowWriter rows, int column, double value) {
        if (Math.abs(value) > NEGLIGIBLE) {
            rows.add(column, value);
        }
    }

    private Update update(int own, int[] border) {
        double[] values = new double[border.length * (border.length + 1) / 2];
        int at = 0;
        for (int i = 0; i < border.length; i++) {
            System.arraycopy(front[own + i], own + i, values, at, border.length - i);
            at += border.length - i;
        }
        return new Update(border, values);
    }
}
