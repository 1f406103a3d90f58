package org.whitneypic.engine.particles;

import java.util.function.ObjIntConsumer;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.engine.output.Stopwatch;
import org.whitneypic.engine.setup.KernelKind;

/** One worker's means of taking a tile's particles through a step. */
final class Mover {
    final Stopwatch watch = new Stopwatch();

    private final Dynamics dynamics;
    private final CellCurrents currents;
    private final Kernel kernel;
    private final Flights flights;
    private final ObjIntConsumer<Tile> leavers;
    private final Holes holes = new Holes();
    private final double timeStep;

    Mover(Population population, Forces forces, CellCurrents currents) {
        dynamics = population.dynamics();
        this.currents = currents;
        flights = new Flights(population, currents, holes);
        kernel = Kernel.of(dynamics, forces);
        leavers = dynamics.stepping().kernel() == KernelKind.VECTOR && Lanes.WIDE
                ? new Crossers(dynamics, currents, holes, flights)::takeLeavers
                : flights::takeLeavers;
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
                holes.cover(tile.bins[species]);
                kernel.advance(tile, species, currents, holes);
                watch.lap(Phase.PUSH);
                leavers.accept(tile, species);
                watch.lap(Phase.CROSSERS);
                holes.fill(tile.bins[species]);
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
