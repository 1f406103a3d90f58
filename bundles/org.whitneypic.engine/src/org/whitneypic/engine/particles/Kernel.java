package org.whitneypic.engine.particles;

/** The bulk of a step's work on one tile and species. Each worker has its own. */
interface Kernel {
    /**
     * Advances every particle's u from n − ½ to n + ½. It may also move a particle that stays in its cell, and scatter
     * its current. It lists all others in its {@link Walks}, unmoved and in order.
     */
    void advance(Tile tile, int species);
}
