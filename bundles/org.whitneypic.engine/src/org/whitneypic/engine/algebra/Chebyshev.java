package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.whitneypic.engine.ranks.Layout;

/**
 * The iterative inverse of a mass matrix: Chebyshev's iteration on its {@link SweptSystem}. That needs no inner
 * product, and its number of iterations does not grow with the mesh. A trial with conjugate gradients finds the least
 * eigenvalue. Where they are faster, as they are if a few cells are very flat, they stay in charge.
 *
 * @param tolerance the residual at which it stops, over the right side, both scaled by the diagonal
 */
public record Chebyshev(SparseMatrix matrix, double tolerance) implements Inverse {
    private static final int LONGEST_TRIAL = 60;
    private static final int MOST_ITERATIONS = 100_000;

    /** So many of its iterations take as long as one of conjugate gradients. */
    private static final double ADVANTAGE = 1.15;

    @Override
    public Solver solver(Layout layout) {
        var system = new SweptSystem(matrix, layout);
        return system.solver(method(system), tolerance);
    }

    SweptSystem.Method method(SweptSystem system) {
        double[] noise = system.share.of(
                new SplittableRandom(1).doubles(matrix.rows(), -1, 1).toArray());
        System.arraycopy(noise, 0, system.residual, 0, noise.length);
        var descent = new ConjugateGradients.Descent(system);
        double[] lengths = new double[LONGEST_TRIAL];
        double[] kept = new double[LONGEST_TRIAL];
        int steps = 0;
        for (descent.begin(); steps < LONGEST_TRIAL && descent.exceeds(tolerance); steps++) {
            descent.advance();
            lengths[steps] = descent.length();
            kept[steps] = descent.kept();
        }
        if (steps < 2 || steps == LONGEST_TRIAL) {
            return descent;
        }
        double least = leastEigenvalue(Arrays.copyOf(lengths, steps), kept);
        var recurrence = new Recurrence(system, least);
        return recurrence.stepsToShrink(1 / tolerance) <= ADVANTAGE * steps ? recurrence : descent;
    }

    /** The least root of the polynomial that conjugate gradients built, by bisection on Sturm's sequence. */
    private static double leastEigenvalue(double[] lengths, double[] kept) {
        double below = 0;
        for (double stride = 0.5; stride > 1e-6; stride /= 2) {
            double residual = 1;
            double direction = 1;
            for (int i = 0; i < lengths.length && residual > 0; i++) {
                residual -= lengths[i] * (below + stride) * direction;
                direction = residual + kept[i] * direction;
            }
            below += residual > 0 ? stride : 0;
        }
        return below;
    }

    /** The iteration for eigenvalues from a least one to 1. One that is smaller still only slows it down. */
    static final class Recurrence implements SweptSystem.Method {
        private final SweptSystem system;
        private final double centre;
        private final double radius;
        private final double rate;
        private final Runnable advance;
        private double length;
        private double kept;

        Recurrence(SweptSystem system, double least) {
            this.system = system;
            centre = (1 + least) / 2;
            radius = (1 - least) / 2;
            rate = StrictMath.log((1 + Math.sqrt(least)) / (1 - Math.sqrt(least)));
            advance = system.share.loop(this::advance);
        }

        double stepsToShrink(double factor) {
            return StrictMath.log(factor) / rate;
        }

        /** It looks at the residual only when that may have become small enough. */
        @Override
        public void reduceTo(double enough) {
            System.arraycopy(system.residual, 0, system.direction, 0, system.residual.length);
            length = 1 / centre;
            int done = 0;
            for (double left = system.largestResidual();
                    left > enough && done < MOST_ITERATIONS;
                    left = system.largestResidual()) {
                double due = Math.min(done + Math.max(1, stepsToShrink(left / enough)), MOST_ITERATIONS);
                for (; done < due; done++) {
                    kept = radius * length * radius * length / (done == 0 ? 2 : 4);
                    system.multiply();
                    advance.run();
                    length = 1 / (centre - kept / length);
                }
            }
        }

        private void advance(int from, int to) {
            double[] residual = system.residual;
            double[] direction = system.direction;
            double[] step = system.step;
            double[] rest = system.rest;
            double along = length;
            double factor = kept;
            Vectors.addTo(system.correction, along, step, from, to);
            for (int i = from; i < to; i++) {
                residual[i] -= along * (step[i] + rest[i]);
                direction[i] = residual[i] + factor * direction[i];
            }
        }
    }
}
