package org.whitneypic.engine.particles;

import java.util.function.LongPredicate;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.mesh.Mesh;

/** Goes through a tile's particles one by one, and shows each as the pusher leaves it after some time. */
final class Sweep {
    /** What is done with a particle, which is a copy. */
    @FunctionalInterface
    interface Visitor {
        void visit(Particle particle, Bins bins, int slot);
    }

    private final Dynamics dynamics;
    private final Forces forces;
    private final Particle particle;
    private final double[] coefficients = new double[Interpolation.SIZE];
    private final double[] field = new double[Forces.COMPONENTS];

    Sweep(Dynamics dynamics, Forces forces) {
        this.dynamics = dynamics;
        this.forces = forces;
        particle = new Particle(dynamics.corners());
    }

    /**
     * Visits one species in a tile.
     *
     * @param time how long to accelerate each particle for, in s; it may be negative, and 0 needs no fields
     */
    void run(Tile tile, int species, double time, Visitor visitor) {
        run(tile, species, time, _ -> true, visitor);
    }

    /** Likewise visits those particles whose ids are chosen. */
    void run(Tile tile, int species, double time, LongPredicate chosen, Visitor visitor) {
        Species kind = dynamics.species().get(species);
        double halfKick = kind.mobile() ? kind.charge() / kind.mass() * time / 2 : 0;
        Pusher pusher = dynamics.stepping().pusher();
        Bins bins = tile.bins[species];
        particle.species = species;
        int expanded = Mesh.NONE;
        for (int block = 0; block < bins.blockCount(); block++) {
            int cell = tile.firstCell + bins.owners()[block];
            for (int lane = 0; lane < bins.counts()[block]; lane++) {
                int slot = bins.slot(block, lane);
                if (!chosen.test(bins.id(slot))) {
                    continue;
                }
                bins.read(slot, particle);
                if (halfKick != 0) {
                    if (cell != expanded) {
                        forces.expand(cell, 1, coefficients, 0);
                        expanded = cell;
                    }
                    forces.at(particle, coefficients, field);
                    Motion.accelerate(pusher, particle, field, halfKick);
                }
                visitor.visit(particle, bins, slot);
            }
        }
    }
}
