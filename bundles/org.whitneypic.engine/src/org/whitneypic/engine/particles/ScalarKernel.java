package org.whitneypic.engine.particles;

import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.setup.Stepping;

/** The plain kernel: it accelerates particles one by one, and leaves every move to the walker. */
final class ScalarKernel implements Kernel {
    private final Sweep sweep;
    private final Stepping stepping;

    private double energy;

    ScalarKernel(Dynamics dynamics, Forces forces) {
        sweep = new Sweep(dynamics, forces);
        stepping = dynamics.stepping();
    }

    @Override
    public void accelerate(Tile tile, int species, double time) {
        sweep.run(tile, species, time, (particle, bins, slot) -> bins.writeMomentum(slot, particle));
    }

    @Override
    public void advance(Tile tile, int species, CellCurrents currents, Holes holes) {
        sweep.run(tile, species, stepping.timeStep(), (particle, bins, slot) -> {
            bins.writeMomentum(slot, particle);
            holes.mark(bins, slot);
        });
    }

    @Override
    public double specificEnergy(Tile tile, int species, double time) {
        energy = 0;
        sweep.run(tile, species, time, (p, _, _) -> energy += p.weight * Motion.specificEnergy(stepping.pusher(), p));
        return energy;
    }
}
