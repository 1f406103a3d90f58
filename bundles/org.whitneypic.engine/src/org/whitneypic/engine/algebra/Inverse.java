package org.whitneypic.engine.algebra;

import org.whitneypic.engine.parallel.Workers;

/** A symmetric positive-definite matrix, prepared for solving. It is immutable, so runs can share it. */
public interface Inverse {
    /** Solves to round-off, with buffers of its own, and gives the same bytes on any number of workers. */
    @FunctionalInterface
    interface Solver {
        void solve(double[] rightSide, double[] solution);
    }

    Solver solver(Workers workers);
}
