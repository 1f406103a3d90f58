package org.whitneypic.engine.particles;

/** The bulk of a step's work on one tile and species. Each worker has its own. */
interface Kernel {
    /**
     * Advances every particle's u from n − ½ to n + ½. It may also move a particle that stays in its cell, and scatter
     * its current. It marks all others as leaving, unmoved, for the {@link Walker}.
     */
    void advance(Tile tile, int species);
}
