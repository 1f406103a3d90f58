package org.whitneypic.engine.algebra;

import java.util.Arrays;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.mesh.Vec3;

/** A symmetric positive-definite matrix, prepared for solving. */
public interface Inverse {
    /** The tolerance at which an iteration is as good as a factor. */
    double ROUND_OFF = 0x1p-50;

    /** Solves with buffers of its own, and gives the same bytes on any number of workers. */
    @FunctionalInterface
    interface Solver {
        /** Solves, starting from what the solution holds if it iterates. */
        void solve(double[] rightSide, double[] solution);
    }

    /** A solver for this rank's share of the vectors. It keeps only that share of the matrix. */
    Solver solver(Layout layout);

    /**
     * The inverse of a mass matrix: a factor where that is faster and takes seconds to make, and else an iteration.
     * The choice depends on the size alone, so that a run repeats.
     *
     * @param places where each row's unknown lies
     * @param blockEnds the row after each diagonal block's last
     */
    static Inverse of(SparseMatrix matrix, Vec3[] places, double tolerance, int... blockEnds) {
        return isSmall(places, 10_000)
                ? new Cholesky(matrix, places, tolerance, blockEnds)
                : new Chebyshev(matrix, tolerance);
    }

    /** Likewise for a Laplacian, on which iterations are slower. */
    static Inverse ofLaplacian(SparseMatrix matrix, Vec3[] places, double tolerance) {
        return isSmall(places, 25_000)
                ? new Cholesky(matrix, places, tolerance, places.length)
                : new ConjugateGradients(matrix, tolerance);
    }

    /** Factoring n unknowns costs about n^1.5 in a plane, and n² in space. */
    private static boolean isSmall(Vec3[] places, int mostInSpace) {
        boolean flat = Arrays.stream(places).allMatch(place -> place.z() == 0);
        return places.length <= (flat ? 700_000 : mostInSpace);
    }
}
