package org.whitneypic.engine.particles;

import org.whitneypic.engine.forms.CellCurrents;

/** One worker's means of taking a tile's particles through a step. */
final class Mover {
    private final Dynamics dynamics;
    private final CellCurrents currents;

    private final Kernel kernel;
    private final Walker walker;
    private final Particle particle;

    Mover(Population population, Forces forces, CellCurrents currents) {
        dynamics = population.dynamics();
        this.currents = currents;
        kernel = switch (dynamics.stepping().kernel()) {
            case VECTOR -> new VectorKernel(dynamics, forces, currents);
            case SCALAR -> new ScalarKernel(dynamics, forces);
        };
        walker = new Walker(population, currents);
        particle = new Particle(dynamics.corners());
    }

    /** Advances the particles that start the step in a tile, as far as they stay in it. */
    void advance(Tile tile) {
        if (tile.carriesCurrent) {
            currents.clear(tile.firstCell, tile.endCell);
            tile.carriesCurrent = false;
        }
        for (int species = 0; species < tile.bins.length; species++) {

            if (tile.bins[species].total() > 0
                    && dynamics.species().get(species).mobile()) {
                tile.carriesCurrent = true;
                kernel.advance(tile, species);
                walkLeavers(tile, species);
            }
        }
    }

    private void walkLeavers(Tile tile, int species) {
        Bins bins = tile.bins[species];
        particle.species = species;
        for (int block = bins.blockCount() - 1; block >= 0; block--) {
            while (bins.leaving()[block] != 0) {
                bins.takeLeaver(block, particle);
                particle.takeOff(dynamics.stepping().timeStep());
                walk(particle, tile);
            }
        }
    }

    /** Takes the particles that have entered a tile further. */
    void receive(Tile tile) {
        for (int i = 0; i < tile.inbox.size(); i++) {
            tile.carriesCurrent = true;
            walk(tile.inbox.get(i), tile);
        }
        tile.inbox.clear();
    }

    private void walk(Particle flying, Tile tile) {
        switch (walker.walk(flying, tile)) {
            case LANDED -> tile.bins[flying.species].add(flying);
            case LEFT_TILE -> tile.outbox.post(flying);
            case ABSORBED -> {}
        }
    }
}
