package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Share;

/**
 * What iterations work on: a matrix between two {@link GaussSeidel} sweeps, Â = (1 + L)⁻¹ S A Sᵀ (1 + Lᵀ)⁻¹, with one
 * run's vectors. Its eigenvalues lie in (0, 1]. By Eisenstat's trick a product with Â takes nothing but the two sweeps,
 * so it costs as much as one with A.
 */
final class SweptSystem {
    /** A way to shrink the residual. */
    @FunctionalInterface
    interface Method {
        /** Moves on until the residual's largest element is about this small. */
        void reduceTo(double enough);
    }

    final Share share;
    final double[] residual;
    final double[] direction;

    /** What the direction adds to the correction. */
    final double[] step;

    /** With the step, what the direction takes from the residual. */
    final double[] rest;

    /** What is to be added to the first guess. */
    final double[] correction;

    private final GaussSeidel sweeps;
    private final DoubleSupplier largest;
    private final Runnable start;
    private final Runnable split;

    SweptSystem(SparseMatrix matrix, Layout layout) {
        sweeps = new GaussSeidel(matrix, layout);
        share = sweeps.share();
        residual = share.zeros();
        direction = share.zeros();
        step = share.zeros();
        rest = share.zeros();
        correction = share.zeros();
        largest = share.max((from, to) -> Vectors.largest(residual, from, to));
        start = share.loop(this::start);
        split = share.loop(this::split);
    }

    /** A solver that stops at a residual of so much of the right side, both scaled by the diagonal. */
    Inverse.Solver solver(Method method, double tolerance) {
        return (rightSide, solution) -> {
            sweeps.inward().multiply(rightSide, residual);
            double size = largestResidual();
            if (size == 0 || !Double.isFinite(size)) {
                Arrays.fill(solution, size);
                return;
            }
            // (1 + L)⁻¹ (b − (1 + L + Lᵀ) x) = (1 + L)⁻¹ (b − Lᵀx) − x
            sweeps.guess().multiply(solution, step);
            sweeps.subtractUpper(step, residual);
            sweeps.forward(residual);
            start.run();
            method.reduceTo(tolerance * size);
            sweeps.outward().multiplyAdd(solution, 1, correction, solution);
        };
    }

    double largestResidual() {
        return largest.getAsDouble();
    }

    /** Â direction = step + rest. */
    void multiply() {
        sweeps.backward(direction, step);
        split.run();
        sweeps.forward(rest);
    }

    private void start(int from, int to) {
        for (int i = from; i < to; i++) {
            residual[i] -= step[i];
        }
        Arrays.fill(correction, from, to, 0);
    }

    private void split(int from, int to) {
        for (int i = from; i < to; i++) {
            rest[i] = direction[i] - step[i];
        }
    }
}
