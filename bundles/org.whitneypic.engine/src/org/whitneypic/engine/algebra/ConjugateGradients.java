package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.whitneypic.engine.parallel.Workers;

/**
 * The iterative inverse: conjugate gradients on (1 + L)⁻¹ S A Sᵀ (1 + Lᵀ)⁻¹, the matrix between two {@link GaussSeidel}
 * sweeps. By Eisenstat's trick that product takes nothing but the sweeps, so it costs as much as one with A. On a mass
 * matrix the number of iterations does not grow with the mesh.
 *
 * @param tolerance the residual at which it stops, over the right side, both scaled by the diagonal
 */
public record ConjugateGradients(SparseMatrix matrix, double tolerance) implements Inverse {
    private static final int MOST_ITERATIONS = 100_000;

    @Override
    public Solver solver(Workers workers) {
        return new Iteration(matrix, tolerance, workers);
    }

    /** One run's buffers, and the loops over them. */
    private static final class Iteration implements Solver {
        private final PackedMatrix matrix;
        private final GaussSeidel sweeps;
        private final double tolerance;
        private final double[] residual;
        private final double[] direction;
        private final double[] step;
        private final double[] image;
        private final double[] correction;
        private final DoubleSupplier measure;
        private final DoubleSupplier curvature;
        private final DoubleSupplier descend;
        private final Runnable split;
        private final Runnable turn;
        private double factor;

        Iteration(SparseMatrix matrix, double tolerance, Workers workers) {
            this.matrix = new PackedMatrix(matrix, workers);
            this.tolerance = tolerance;
            sweeps = new GaussSeidel(matrix, workers);
            int rows = matrix.rows();
            residual = new double[rows];
            direction = new double[rows];
            step = new double[rows];
            image = new double[rows];
            correction = new double[rows];
            measure = workers.sum(rows, (from, to) -> Vectors.dot(residual, residual, from, to));
            curvature = workers.sum(rows, this::curvature);
            descend = workers.sum(rows, this::descend);
            split = workers.loop(rows, this::split);
            turn = workers.loop(rows, this::turn);
        }

        @Override
        public void solve(double[] rightSide, double[] solution) {
            sweeps.inward().multiply(rightSide, residual);
            double size = measure.getAsDouble();
            if (size == 0 || !Double.isFinite(size)) {
                Arrays.fill(solution, size);
                return;
            }
            matrix.multiplyAdd(rightSide, -1, solution, image);
            sweeps.inward().multiply(image, residual);
            sweeps.forward(residual, residual);
            System.arraycopy(residual, 0, direction, 0, residual.length);
            Arrays.fill(correction, 0);
            double left = measure.getAsDouble();
            int i;
            for (i = 0; i < MOST_ITERATIONS && left > tolerance * tolerance * size; i++) {
                sweeps.backward(direction, step);
                split.run();
                sweeps.forward(image, image);
                factor = left / curvature.getAsDouble();
                double before = left;
                left = descend.getAsDouble();
                factor = left / before;
                turn.run();
            }
            sweeps.outward().multiplyAdd(solution, 1, correction, solution);
        }

        private void split(int from, int to) {
            for (int i = from; i < to; i++) {
                image[i] = direction[i] - step[i];
            }
        }

        private double curvature(int from, int to) {
            for (int i = from; i < to; i++) {
                image[i] += step[i];
            }
            return Vectors.dot(image, direction, from, to);
        }

        private double descend(int from, int to) {
            double length = factor;
            for (int i = from; i < to; i++) {
                correction[i] += length * step[i];
                residual[i] -= length * image[i];
            }
            return Vectors.dot(residual, residual, from, to);
        }

        private void turn(int from, int to) {
            double kept = factor;
            for (int i = from; i < to; i++) {
                direction[i] = residual[i] + kept * direction[i];
            }
        }
    }
}
