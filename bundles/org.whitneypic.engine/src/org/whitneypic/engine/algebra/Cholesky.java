package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Share;
import org.whitneypic.mesh.Vec3;

/**
 * The direct inverse of a block-diagonal matrix. Inverted blocks lose digits where cells are very flat. So a trial
 * solve decides, once, whether each solve is to be followed by a second one for its residual.
 */
public final class Cholesky implements Inverse {
    /** What a trial may leave above the tolerance, as round-off. */
    private static final double SLACK = 0x1p-49;

    private final SparseMatrix matrix;
    private final Vec3[] places;
    private final double tolerance;
    private final int[] blockEnds;

    /**
     * Takes a matrix, which each solver factors.
     *
     * @param places where each row's unknown lies
     * @param tolerance the residual that is good enough, over the unsigned terms of its row
     * @param blockEnds the row after each block's last
     */
    public Cholesky(SparseMatrix matrix, Vec3[] places, double tolerance, int... blockEnds) {
        this.matrix = matrix;
        this.places = places;
        this.tolerance = tolerance;
        this.blockEnds = blockEnds.clone();
    }

    @Override
    public Solver solver(Layout layout) {
        var blocks = new CholeskyFactor[blockEnds.length];
        Arrays.setAll(
                blocks, i -> new CholeskyFactor(matrix, places, i == 0 ? 0 : blockEnds[i - 1], blockEnds[i], layout));
        Solver once = (rightSide, solution) -> {
            for (CholeskyFactor block : blocks) {
                block.solve(rightSide, solution);
            }
        };
        return trialResidual(once, layout.share()) <= tolerance + SLACK ? once : refined(once, layout);
    }

    /** The worst residual for a solution whose elements all have the same size when the diagonal is scaled to 1. */
    private double trialResidual(Solver solver, Share share) {
        var random = new SplittableRandom(1);
        double[] x = new double[matrix.rows()];
        Arrays.setAll(x, i -> (random.nextBoolean() ? 1 : -1) / Math.sqrt(matrix.get(i, i)));
        double[] rightSide = matrix.times(x);
        double[] own = share.of(x);
        solver.solve(share.of(rightSide), own);
        double[] found = share.everywhere(own);
        double worst = 0;
        for (int i = 0; i < x.length; i++) {
            worst = Math.max(
                    worst, Math.abs(rightSide[i] - matrix.rowTimes(i, found)) / matrix.unsignedRowTimes(i, found));
        }
        return worst;
    }

    private Solver refined(Solver once, Layout layout) {
        var packed = new PackedMatrix(matrix, layout, layout);
        double[] residual = layout.share().zeros();
        return (rightSide, solution) -> {
            once.solve(rightSide, solution);
            packed.multiplyAdd(rightSide, -1, solution, residual);
            once.solve(residual, residual);
            Vectors.addTo(solution, 1, residual);
        };
    }
}
