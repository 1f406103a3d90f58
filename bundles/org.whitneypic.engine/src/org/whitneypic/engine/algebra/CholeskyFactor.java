package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.NestedDissection.Node;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.mesh.Vec3;

/**
 * One diagonal block A of a matrix as S A Sᵀ = L D Lᵀ, where D has a block for each node of a nested dissection. Those
 * blocks are inverted, so a solve is a fixed sequence of products, three for each level of the tree.
 */
final class CholeskyFactor {
    /**
     * A level's products.
     *
     * @param forward its columns of L, which write the later levels' rows
     * @param inverse its rows of D⁻¹
     * @param backward its rows of Lᵀ, which read the later levels' rows
     */
    private record Level(PackedMatrix forward, PackedMatrix inverse, PackedMatrix backward) {}

    private final Team team;

    /** Where this rank's share of the block begins. */
    private final int ownFrom;

    private final PackedMatrix inward;
    private final PackedMatrix outward;
    private final Level[] levels;
    private final double[] z;
    private final double[] x;

    CholeskyFactor(SparseMatrix matrix, Vec3[] places, int from, int to, Layout layout) {
        team = layout.team();
        ownFrom = layout.share().before(from);
        int size = to - from;
        List<List<Node>> tree = NestedDissection.levels(matrix, places, from, to);
        int[] order = tree.stream()
                .flatMap(List::stream)
                .flatMapToInt(node -> Arrays.stream(node.rows()))
                .toArray();
        var reordering = new Reordering(matrix, from, order, layout);
        inward = reordering.inward();
        outward = reordering.outward();
        Layout inside = reordering.layout();
        var elimination =
                new Elimination(reordering.block(IntStream.range(0, size).toArray(), _ -> true));
        levels = new Level[tree.size()];
        int done = 0;
        for (int i = 0; i < levels.length; i++) {
            Elimination.Level level = elimination.eliminate(tree.get(i));
            int first = done;
            int rows = level.inverses().rows();
            levels[i] = new Level(
                    new PackedMatrix(
                            level.multipliers().transposed(first), first + rows, size, row -> row, inside, inside),
                    new PackedMatrix(level.inverses(), 0, rows, row -> first + row, inside, inside),
                    new PackedMatrix(level.multipliers(), 0, rows, row -> first + row, inside, inside));
            done += rows;
        }
        z = inside.share().zeros();
        x = inside.share().zeros();
    }

    /** The numbers that a solve reads. */
    long entries() {
        return Arrays.stream(levels)
                .mapToLong(level -> level.forward.size() + level.inverse.size() + level.backward.size())
                .sum();
    }

    /** Solves for this block's rows. A block with nothing on its right side, such as an idle polarisation, is free. */
    void solve(double[] rightSide, double[] solution) {
        if (team.max(Vectors.isZero(rightSide, ownFrom, ownFrom + x.length) ? 0 : 1) == 0) {
            Arrays.fill(solution, ownFrom, ownFrom + x.length, 0);
            return;
        }
        inward.multiply(rightSide, z);
        for (Level level : levels) {
            level.forward.multiplyAdd(z, -1, z, z);
        }
        for (int i = levels.length - 1; i >= 0; i--) {
            levels[i].inverse.multiply(z, x);
            levels[i].backward.multiplyAdd(x, -1, x, x);
        }
        outward.multiply(x, solution);
    }
}
