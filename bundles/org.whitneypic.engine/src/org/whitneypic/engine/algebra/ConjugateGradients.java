package org.whitneypic.engine.algebra;

import java.util.function.DoubleSupplier;
import org.whitneypic.engine.ranks.Layout;

/**
 * The iterative inverse of any matrix: conjugate gradients on its {@link SweptSystem}.
 *
 * @param tolerance the residual at which it stops, over the right side, both scaled by the diagonal
 */
public record ConjugateGradients(SparseMatrix matrix, double tolerance) implements Inverse {
    private static final int MOST_ITERATIONS = 100_000;

    @Override
    public Solver solver(Layout layout) {
        var system = new SweptSystem(matrix, layout);
        return system.solver(new Descent(system), tolerance);
    }

    /** The iteration. */
    static final class Descent implements SweptSystem.Method {
        private final SweptSystem system;
        private final DoubleSupplier measure;
        private final DoubleSupplier curvature;
        private final DoubleSupplier descend;
        private final Runnable turn;
        private double left;
        private double length;
        private double kept;

        Descent(SweptSystem system) {
            this.system = system;

            measure = system.share.sum(this::measure);
            curvature = system.share.sum(this::curvature);
            descend = system.share.sum(this::descend);
            turn = system.share.loop(this::turn);
        }

        @Override
        public void reduceTo(double enough) {
            begin();
            for (int i = 0; i < MOST_ITERATIONS && exceeds(enough); i++) {
                advance();
            }
        }

        void begin() {
            System.arraycopy(system.residual, 0, system.direction, 0, system.residual.length);
            left = measure.getAsDouble();
        }

        /** Looks for the largest element only when the root mean square does not tell. */
        boolean exceeds(double enough) {
            return left > enough * enough * system.share.size() || left > 0 && system.largestResidual() > enough;
        }

        void advance() {
            system.multiply();
            length = left / curvature.getAsDouble();
            double before = left;
            left = descend.getAsDouble();
            kept = left / before;
            turn.run();
        }

        /** How far the last iteration went along its direction. */
        double length() {
            return length;
        }

        /** How much of the last direction is in the next. */
        double kept() {
            return kept;
        }

        private double measure(int from, int to) {
            return Vectors.dot(system.residual, system.residual, from, to);
        }

        /** It leaves the whole product in place of the rest. */
        private double curvature(int from, int to) {
            Vectors.addTo(system.rest, 1, system.step, from, to);
            return Vectors.dot(system.rest, system.direction, from, to);
        }

        private double descend(int from, int to) {
            Vectors.addTo(system.correction, length, system.step, from, to);
            Vectors.addTo(system.residual, -length, system.rest, from, to);
            return measure(from, to);
        }

        private void turn(int from, int to) {
            double[] direction = system.direction;
            double[] residual = system.residual;
            double factor = kept;
            for (int i = from; i < to; i++) {
                direction[i] = residual[i] + factor * direction[i];
            }
        }
    }
}
