package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Lanczos' iteration for the largest λ in K x = λ M x, with K symmetric and M symmetric positive definite. */
public final class Lanczos {
    private static final int MOST_STEPS = 300;
    private static final int STEPS_BETWEEN_CHECKS = 10;
    private static final double SETTLED = 1e-5;

    private Lanczos() {}

    /** The largest eigenvalue, approached from below. The start vector is seeded, so the result repeats. */
    public static double largest(UnaryOperator<double[]> stiffness, SparseMatrix mass, Inverse.Solver massSolver) {
        int size = mass.rows();
        var random = new SplittableRandom(1);
        double[] x = new double[size];
        Arrays.setAll(x, i -> (random.nextDouble() - 0.5) / Math.sqrt(mass.get(i, i)));
        double[] massX = mass.times(x);
        double[] massBefore = new double[size];
        double[] diagonal = new double[MOST_STEPS];
        double[] beside = new double[MOST_STEPS];
        double norm = Math.sqrt(Vectors.dot(x, massX));
        double estimate = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            Vectors.scale(x, 1 / norm);
            Vectors.scale(massX, 1 / norm);
            double[] residual = stiffness.apply(x);
            diagonal[step] = Vectors.dot(x, residual);
            Vectors.addTo(residual, -diagonal[step], massX);
            Vectors.addTo(residual, -norm, massBefore);
            massBefore = massX;
            massX = residual;
            Arrays.fill(x, 0);
            massSolver.solve(massX, x);
            norm = Math.sqrt(Vectors.dot(x, massX));
            beside[step] = norm;
            boolean exhausted = !(norm > 1e-6 * Math.abs(diagonal[0]));
            if (exhausted || (step + 1) % STEPS_BETWEEN_CHECKS == 0) {
                double earlier = estimate;
                estimate = largestOfTridiagonal(diagonal, beside, step + 1);
                if (exhausted || estimate - earlier <= SETTLED * estimate) {
                    break;
                }
            }
        }
        return estimate;
    }

    private static double largestOfTridiagonal(double[] diagonal, double[] beside, int size) {
        var matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            matrix.set(i, i, diagonal[i]);
            if (i > 0) {
                matrix.set(i, i - 1, beside[i - 1]);
                matrix.set(i - 1, i, beside[i - 1]);
            }
        }
        var eigen = DecompositionFactory_DDRM.eig(size, false, true);
        if (!eigen.decompose(matrix)) {
            throw new IllegalStateException("The eigenvalues of a tridiagonal matrix did not converge.");
        }
        return IntStream.range(0, size)
                .mapToDouble(i -> eigen.getEigenvalue(i).real)
                .max()
                .orElseThrow();
    }
}
