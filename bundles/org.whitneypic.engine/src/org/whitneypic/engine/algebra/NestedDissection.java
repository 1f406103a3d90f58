package org.whitneypic.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Vec3;

/**
 * A fill-reducing order of elimination. The unknowns are cut across their longest extent, near the middle, where the
 * fewest couple the two sides. Those are the separator, and are eliminated after both sides.
 */
final class NestedDissection {
    /**
     * A separator, or a leaf.
     *
     * @param parent the number of the separator that cut it off, or -1
     */
    record Node(int number, int parent, int[] rows) {}

    private static final int LEAF = 2;

    /** A matrix this small is fastest as a single leaf. */
    private static final int UNCUT = 48;

    /** The least share of the unknowns on either side of a cut. */
    private static final double BALANCE = 0.35;

    private final SparseMatrix matrix;
    private final Vec3[] places;
    private final int leaf;
    private final List<List<Node>> levels = new ArrayList<>();

    /** Each row's position among those that are being cut, and -1 for all others. */
    private final int[] positions;

    private int nodes;

    private NestedDissection(SparseMatrix matrix, Vec3[] places, int leaf) {
        this.matrix = matrix;
        this.places = places;
        this.leaf = leaf;
        positions = new int[matrix.rows()];
        Arrays.fill(positions, -1);
    }

    /** The tree over some rows, by height from its leaves on. Nodes of one height are never coupled. */
    static List<List<Node>> levels(SparseMatrix matrix, Vec3[] places, int from, int to) {
        var dissection = new NestedDissection(matrix, places, to - from <= UNCUT ? UNCUT : LEAF);
        dissection.dissect(IntStream.range(from, to).toArray(), -1);
        return dissection.levels;
    }

    /** Gives the number of levels that the rows take. */
    private int dissect(int[] rows, int parent) {
        if (rows.length == 0) {
            return 0;
        }
        int number = nodes++;
        int height = 0;
        int[] own = rows;
        if (rows.length > leaf) {
            sortAlongLongestAxis(rows);
            int[][] pieces = cut(rows);
            height = Math.max(dissect(pieces[0], number), dissect(pieces[1], number));
            own = pieces[2];
            sortAlongLongestAxis(own);
        }
        if (height == levels.size()) {
            levels.add(new ArrayList<>());
        }
        levels.get(height).add(new Node(number, parent, own));
        return height + 1;
    }

    /** The low side, the high side and the separator, which is the low rows that reach past the cut. */
    private int[][] cut(int[] rows) {
        int[] reaches = reaches(rows);
        int[] ending = new int[rows.length];
        int fewest = (int) (BALANCE * rows.length);
        int best = 0;
        int bestCrossing = 0;
        double least = Double.POSITIVE_INFINITY;
        int crossing = 0;
        for (int cut = 1; cut < rows.length; cut++) {
            ending[reaches[cut - 1]]++;
            crossing += 1 - ending[cut - 1];
            double cost = crossing / ((cut - crossing + 0.5) * (rows.length - cut + 0.5));
            if (cost < least && Math.min(cut, rows.length - cut + crossing) >= fewest) {
                least = cost;
                best = cut;
                bestCrossing = crossing;
            }
        }
        int[] low = new int[best - bestCrossing];
        int[] separator = new int[bestCrossing];
        int taken = 0;
        for (int i = 0; i < best; i++) {
            if (reaches[i] >= best) {
                separator[taken++] = rows[i];
            } else {
                low[i - taken] = rows[i];
            }
        }
        return new int[][] {low, Arrays.copyOfRange(rows, best, rows.length), separator};
    }

    /** The last position that each position is coupled to, if only by round-off on one side of the diagonal. */
    private int[] reaches(int[] rows) {
        for (int i = 0; i < rows.length; i++) {
            positions[rows[i]] = i;
        }
        int[] reaches = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            reaches[i] = i;
            for (int entry = matrix.start(rows[i]); entry < matrix.start(rows[i] + 1); entry++) {
                int other = positions[matrix.column(entry)];
                if (other >= 0) {
                    int low = Math.min(i, other);
                    reaches[low] = Math.max(reaches[low], Math.max(i, other));
                }
            }
        }
        for (int row : rows) {
            positions[row] = -1;
        }
        return reaches;
    }

    private void sortAlongLongestAxis(int[] rows) {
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
        Arrays.setAll(rows, i -> (int) keys[i]);
    }
}
