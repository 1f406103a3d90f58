package org.whitneypic.engine.particles;

/** The plain kernel: it accelerates particles one by one, and leaves every move to the walker. */
final class ScalarKernel implements Kernel, Sweep.Visitor {
    private final Sweep sweep;
    private final double timeStep;

    ScalarKernel(Dynamics dynamics, Forces forces) {
        sweep = new Sweep(dynamics, forces);
        timeStep = dynamics.stepping().timeStep();
    }

    @Override
    public void advance(Tile tile, int species) {
        sweep.run(tile, species, timeStep, this);
    }

    @Override
    public void visit(Particle particle, Bins bins, int slot) {
        bins.writeMomentum(slot, particle);
        bins.markLeaving(slot);
    }
}
