package org.whitneypic.engine.particles;

import org.whitneypic.engine.forms.CellCurrents;

/** The bulk of the work on one tile's particles of one species. Each worker has its own. */
interface Kernel {
    static Kernel of(Dynamics dynamics, Forces forces) {
        return switch (dynamics.stepping().kernel()) {
            case VECTOR -> new VectorKernel(dynamics, forces);
            case SCALAR -> new ScalarKernel(dynamics, forces);
        };
    }

    /** Advances every particle's u by a time in s, which may be negative. */
    void accelerate(Tile tile, int species, double time);

    /**
     * Advances every particle's u from n − ½ to n + ½. It may also move a particle that stays in its cell, and scatter
     * its current. It marks all others in the {@link Holes}, unmoved.
     */
    void advance(Tile tile, int species, CellCurrents currents, Holes holes);

    /** The sum of weight times (γ − 1) c² that the particles would have after a time in s. It changes nothing. */
    double specificEnergy(Tile tile, int species, double time);
}
