package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Vec3;

/**
 * A fill-reducing order for a Cholesky factor. The unknowns are halved across their longest extent, and those that
 * couple the two halves are numbered after both.
 */
final class NestedDissection {
    private static final int LEAF = 8;

    private final SparseMatrix matrix;
    private final Vec3[] places;
    private final int[] side;
    private final IntStream.Builder order = IntStream.builder();
    private int lastSide;

    private NestedDissection(SparseMatrix matrix, Vec3[] places) {
        this.matrix = matrix;
        this.places = places;
        side = new int[matrix.rows()];
    }

    /** The rows from one up to another in the order of their elimination, given where each row's unknown lies. */
    static int[] order(SparseMatrix matrix, Vec3[] places, int from, int to) {
        var dissection = new NestedDissection(matrix, places);
        dissection.dissect(IntStream.range(from, to).toArray());
        return dissection.order.build().toArray();
    }

    private void dissect(int[] rows) {
        if (rows.length <= LEAF) {
            number(rows);
            return;
        }
        int[] sorted = sortedAlongLongestAxis(rows);
        int[] low = Arrays.copyOfRange(sorted, 0, rows.length / 2);
        int[] high = Arrays.copyOfRange(sorted, rows.length / 2, rows.length);
        int lowSide = mark(low);
        int highSide = mark(high);
        int[] lowBorder = touching(low, highSide);
        int[] highBorder = touching(high, lowSide);
        int[] separator = lowBorder.length <= highBorder.length ? lowBorder : highBorder;
        mark(separator);
        dissect(stillOn(low, lowSide));
        dissect(stillOn(high, highSide));
        number(separator);
    }

    private int[] sortedAlongLongestAxis(int[] rows) {
        int axis = 0;
        double origin = 0;
        double extent = 0;
        for (int candidate = 0; candidate < 3; candidate++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int row : rows) {
                least = Math.min(least, places[row].get(candidate));
                most = Math.max(most, places[row].get(candidate));
            }
            if (most - least > extent) {
                axis = candidate;
                origin = least;
                extent = most - least;
            }
        }
        long[] keys = new long[rows.length];
        for (int i = 0; i < keys.length; i++) {
            long position = (long) ((places[rows[i]].get(axis) - origin) / extent * (1 << 30));
            keys[i] = position << Integer.SIZE | rows[i];
        }
        Arrays.sort(keys);
        int[] sorted = new int[keys.length];
        Arrays.setAll(sorted, i -> (int) keys[i]);
        return sorted;
    }

    private int mark(int[] rows) {
        lastSide++;
        for (int row : rows) {
            side[row] = lastSide;
        }
        return lastSide;
    }

    private int[] stillOn(int[] rows, int wanted) {
        return Arrays.stream(rows).filter(row -> side[row] == wanted).toArray();
    }

    private int[] touching(int[] rows, int otherSide) {
        return Arrays.stream(rows).filter(row -> touches(row, otherSide)).toArray();
    }

    private boolean touches(int row, int otherSide) {
        for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
            if (side[matrix.column(entry)] == otherSide) {
                return true;
            }
        }
        return false;
    }

    private void number(int[] rows) {
        for (int row : rows) {
            order.add(row);
        }
    }
}
