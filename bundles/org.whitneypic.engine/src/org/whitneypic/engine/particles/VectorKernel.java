package org.whitneypic.engine.particles;

import java.util.Arrays;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.forms.Gradients;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.setup.Species;

/**
 * The tuned kernel. In a cell E is affine and B is constant, and the currents are linear in six sums over its
 * particles. So gather, push and scatter are vector arithmetic with no indexed load or store.
 */
final class VectorKernel implements Kernel {

    private final Dynamics dynamics;
    private final Forces forces;
    private final CellCurrents currents;
    private final Particle particle;
    private final VectorCells shape;
    private final Lanes lanes = new Lanes();

    VectorKernel(Dynamics dynamics, Forces forces, CellCurrents currents) {
        this.dynamics = dynamics;
        this.forces = forces;
        this.currents = currents;
        shape = dynamics.mesh().dimension() == 2 ? new VectorTriangles() : new VectorTetrahedra();
        particle = new Particle(dynamics.corners());
    }

    static int lanes() {
        return Lanes.LANES;
    }

    @Override
    public void advance(Tile tile, int species) {
        Species kind = dynamics.species().get(species);
        Bins bins = tile.bins[species];
        double halfKick = kind.charge() / kind.mass() * dynamics.stepping().timeStep() / 2;

        tabulate(tile, bins, halfKick);

        for (int from = 0; from < bins.blockCount(); from += Lanes.BATCH) {
            int to = Math.min(bins.blockCount(), from + Lanes.BATCH);
            shape.gather(bins, from, to, lanes);
            if (forces.varies()) {
                gatherVarying(bins, from, to, halfKick);
            }
            VectorPush.push(bins, from, to, lanes, dynamics.stepping().pusher());
            shape.move(bins, from, to, lanes);
        }
        scatter(tile, bins, kind.charge());
    }

    private void tabulate(Tile tile, Bins bins, double halfKick) {
        Gradients gradients = dynamics.interpolation().gradients();
        double[] coefficients = lanes.coefficients;
        for (int cell = tile.firstCell; cell < tile.endCell; cell++) {
            if (bins.population(cell) > 0) {
                int at = (cell - tile.firstCell) * Lanes.COEFFICIENTS;
                forces.expand(cell, coefficients, at);
                for (int k = 0; k < Interpolation.SIZE; k++) {
                    coefficients[at + k] *= halfKick;
                }
                gradients.copy(cell, dynamics.stepping().timeStep(), coefficients, at + Lanes.GRADIENTS);
            }
        }
    }

    private void gatherVarying(Bins bins, int from, int to, double halfKick) {
        for (int block = from; block < to; block++) {
            for (int lane = 0; lane < bins.counts()[block]; lane++) {
                bins.read(bins.slot(block, lane), particle);
                forces.addVarying(particle, halfKick, lanes.kicks, (block - from) * Lanes.SIX + lane, Lanes.LANES);
            }
        }
    }

    private void scatter(Tile tile, Bins bins, double charge) {
        for (int cell = tile.firstCell; cell < tile.endCell; cell++) {
            if (bins.population(cell) > 0) {
                int bin = cell - tile.firstCell;
                shape.scatter(lanes, bin, cell, charge, dynamics.stepping().timeStep(), currents);
                Arrays.fill(lanes.sums, bin * Lanes.SIX, (bin + 1) * Lanes.SIX, 0);
            }
        }
    }
}
