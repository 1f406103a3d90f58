package org.whitneypic.engine.particles;

import org.whitneypic.engine.forms.CellCurrents;

/** One worker's means of taking a tile's particles through a step. */
final class Mover {
    private final Dynamics dynamics;
    private final CellCurrents currents;
    private final Walks walks = new Walks();
    private final Bins.Spare spare = new Bins.Spare();
    private final Kernel kernel;
    private final Walker walker;
    private final Particle particle;

    Mover(Dynamics dynamics, Forces forces, CellCurrents currents) {
        this.dynamics = dynamics;
        this.currents = currents;
        kernel = switch (dynamics.stepping().kernel()) {
            case VECTOR -> new VectorKernel(dynamics, forces, currents, walks);
            case SCALAR -> new ScalarKernel(dynamics, forces, walks);
        };
        walker = new Walker(dynamics, currents);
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
                walks.clear();
                kernel.advance(tile, species);
                walkListed(tile, species);
            }
        }
    }

    /** Goes backwards, since taking a particle out of a bin renumbers only the last one. */
    private void walkListed(Tile tile, int species) {
        Bins bins = tile.bins[species];
        particle.species = species;
        for (int i = walks.size() - 1; i >= 0; i--) {
            bins.read(walks.cell(i), walks.number(i), particle);
            bins.remove(walks.cell(i), walks.number(i));
            particle.takeOff(dynamics.stepping().timeStep());
            walk(particle, tile);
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
            case LANDED -> tile.bins[flying.species].add(flying, spare);
            case LEFT_TILE -> tile.outbox.post(flying);
            case ABSORBED -> {}
        }
    }
}
