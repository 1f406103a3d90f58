package org.whitneypic.engine.particles;

import org.whitneypic.engine.forms.CellCurrents;

/**
 * The vector kernel's loops for one shape of cell. Gather, push and move are loops of their own, since the processor
 * overlaps the turns of a short loop far better than those of a long one.
 *
 * <p>A vector that crosses a call which the compiler does not inline is boxed, at many times the cost of the
 * arithmetic, so the loops hand no vector to a method of ours.
 */
interface VectorCells {
    /** Writes the kicks of a batch of blocks. */
    void gather(Bins bins, int from, int to, Lanes lanes);

    /** Moves the particles that stay in their cell, adds their terms to its sums, and marks the others as leaving. */
    void move(Bins bins, int from, int to, Lanes lanes);

    /**
     * Turns a cell's sums into its currents.
     *
     * @param bin the cell, counted from its tile's first
     * @param charge of one real particle, in C
     * @param timeStep in s
     */
    void scatter(Lanes lanes, int bin, int cell, double charge, double timeStep, CellCurrents currents);
}
