package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.whitneypic.engine.parallel.Workers;

/**
 * The iterative inverse: conjugate gradients, preconditioned by the diagonal. It takes no memory beside the matrix, and
 * on a mass matrix its number of iterations does not grow with the mesh.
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
        private final SparseMatrix matrix;
        private final double tolerance;
        private final double[] inverseDiagonal;
        private final double[] residual;
        private final double[] direction;
        private final double[] image;
        private final DoubleSupplier measure;
        private final DoubleSupplier begin;
        private final DoubleSupplier multiply;
        private final DoubleSupplier descend;
        private final Runnable turn;
        private double[] given = {};
        private double[] x = {};
        private double factor;

        Iteration(SparseMatrix matrix, double tolerance, Workers workers) {
            this.matrix = matrix;
            this.tolerance = tolerance;
            int rows = matrix.rows();
            inverseDiagonal = IntStream.range(0, rows)
                    .mapToDouble(row -> 1 / matrix.get(row, row))
                    .toArray();
            residual = new double[rows];
            direction = new double[rows];
            image = new double[rows];
            measure = workers.sum(rows, this::measure);
            begin = workers.sum(rows, this::begin);
            multiply = workers.sum(rows, this::multiply);
            descend = workers.sum(rows, this::descend);
            turn = workers.loop(rows, this::turn);
        }

        @Override
        public void solve(double[] rightSide, double[] solution) {
            given = rightSide;
            x = solution;
            double size = measure.getAsDouble();
            if (size == 0 || !Double.isFinite(size)) {
                Arrays.fill(solution, size);
                return;
            }
            double left = begin.getAsDouble();
            for (int i = 0; i < MOST_ITERATIONS && left > tolerance * tolerance * size; i++) {
                factor = left / multiply.getAsDouble();
                double before = left;
                left = descend.getAsDouble();
                factor = left / before;
                turn.run();
            }
        }

        private double measure(int from, int to) {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += given[i] * inverseDiagonal[i] * given[i];
            }
            return sum;
        }

        private double begin(int from, int to) {
            double sum = 0;
            for (int i = from; i < to; i++) {
                residual[i] = given[i] - matrix.rowTimes(i, x);
                direction[i] = inverseDiagonal[i] * residual[i];
                sum += residual[i] * direction[i];
            }
            return sum;
        }

        private double multiply(int from, int to) {
            double sum = 0;
            for (int i = from; i < to; i++) {
                image[i] = matrix.rowTimes(i, direction);
                sum += image[i] * direction[i];
            }
            return sum;
        }

        private double descend(int from, int to) {
            double sum = 0;
            for (int i = from; i < to; i++) {
                x[i] += factor * direction[i];
                residual[i] -= factor * image[i];
                sum += residual[i] * inverseDiagonal[i] * residual[i];
            }
            return sum;
        }

        private void turn(int from, int to) {
            for (int i = from; i < to; i++) {
                direction[i] = inverseDiagonal[i] * residual[i] + factor * direction[i];
            }
        }
    }
}
