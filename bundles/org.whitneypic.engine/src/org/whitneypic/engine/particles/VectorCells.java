package org.whitneypic.engine.particles;

import org.whitneypic.engine.forms.CellCurrents;

/**
 * The passes of the vector kernel that depend on the cells' shape.
 *
 * <p>Each pass is one flat loop. A vector that crosses a call which the compiler does not inline is boxed, at many times
 * the cost of the arithmetic, so the passes hand no vector to a method of ours.
 */
interface VectorCells {
    /** Writes E and B at each particle into the scratch space. */
    void gather(Batch batch);

    /** Moves the particles that stay in their cell, adds their terms to its sums, and marks the others. */
    void move(Batch batch);

    /**
     * Turns a cell's sums into its currents.
     *
     * @param charge of one real particle, in C
     * @param timeStep in s
     */
    void scatter(Batch batch, int place, double charge, double timeStep, CellCurrents currents);
}
