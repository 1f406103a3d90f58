package org.whitneypic.engine.particles;

import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.engine.output.Stopwatch;

/** One worker's means of taking a tile's particles through a step. */
final class Mover {
    final Stopwatch watch = new Stopwatch();

    private final Dynamics dynamics;
    private final CellCurrents currents;
    private final Kernel kernel;
    private final Flights flights;
    private final double timeStep;

    Mover(Population population, Forces forces, CellCurrents currents) {
        dynamics = population.dynamics();
        this.currents = currents;
        kernel = Kernel.of(dynamics, forces);
        flights = new Flights(population, currents);
        timeStep = dynamics.stepping().timeStep();
    }

    private boolean hasMobile(Tile tile, int species) {
        return tile.bins[species].total() > 0 && dynamics.species().get(species).mobile();
    }

    /** Takes a tile's velocities back by half a step. */
    void rewind(Tile tile) {
        for (int species = 0; species < tile.bins.length; species++) {
            if (hasMobile(tile, species)) {
                kernel.accelerate(tile, species, -timeStep / 2);
            }
        }
    }

    /** Advances the particles that start the step in a tile, as far as they stay in it, while it is in the cache. */
    void advance(Tile tile) {
        if (tile.carriesCurrent) {
            currents.clear(tile.firstCell, tile.endCell);
            tile.carriesCurrent = false;
        }
        for (int species = 0; species < tile.bins.length; species++) {
            if (hasMobile(tile, species)) {
                tile.carriesCurrent = true;
                watch.start();
                kernel.advance(tile, species, currents);
                watch.lap(Phase.PUSH);
                flights.takeLeavers(tile, species);
                watch.lap(Phase.CROSSERS);
                tile.bins[species].closeGaps();
                watch.lap(Phase.BINNING);
            }
        }
    }

    /** Takes the particles that have entered a tile further. */
    void receive(Tile tile) {
        if (tile.inbox.size() > 0) {
            tile.carriesCurrent = true;
            flights.takeArrivals(tile);
        }
    }
}
