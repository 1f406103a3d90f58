package org.whitneypic.engine.particles;

import java.util.Arrays;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;

/**
 * The tuned kernel. In a cell E is affine and B is constant, and the currents are linear in six sums over its particles.
 * So gather, push and scatter are vector arithmetic with no indexed load or store.
 */
final class VectorKernel implements Kernel {
    private final Dynamics dynamics;
    private final Forces forces;
    private final CellCurrents currents;
    private final Walks walks;
    private final Particle particle;
    private final VectorCells shape = new VectorTriangles();
    private final Batch batch = new Batch();

    VectorKernel(Dynamics dynamics, Forces forces, CellCurrents currents, Walks walks) {
        this.dynamics = dynamics;
        this.forces = forces;
        this.currents = currents;
        this.walks = walks;
        particle = new Particle(dynamics.corners());
    }

    static int lanes() {
        return Batch.LANES;
    }

    @Override
    public void advance(Tile tile, int species) {
        Species kind = dynamics.species().get(species);
        Bins bins = tile.bins[species];
        batch.values = bins.values();
        for (int cell = tile.firstCell; cell < tile.endCell; cell++) {
            int count = bins.count(cell);
            int first = 0;
            while (first < count) {
                first = admit(bins, cell, first);
                if (batch.blockCount == Batch.MOST_BLOCKS) {
                    flush(bins, kind);
                }
            }
        }
        flush(bins, kind);
    }

    /** Takes as many of a cell's particles into the batch as fit, from a given one on, and returns the next one. */
    private int admit(Bins bins, int cell, int from) {
        int place = batch.cellCount++;
        batch.cells[place] = cell;
        forces.expand(cell, batch.coefficients, place * Batch.COEFFICIENTS);
        dynamics.interpolation()
                .gradients()
                .copy(
                        cell,
                        dynamics.stepping().timeStep(),
                        batch.coefficients,
                        place * Batch.COEFFICIENTS + Batch.GRADIENTS);
        int count = bins.count(cell);
        int block = batch.blockCount;
        int first = from;
        for (; first < count && block < Batch.MOST_BLOCKS; first += Batch.LANES) {
            batch.starts[block] = bins.index(cell, first);
            batch.owners[block] = place;
            batch.firsts[block] = first;
            batch.remaining[block++] = count - first;
        }
        batch.blockCount = block;
        return first;
    }

    private void flush(Bins bins, Species kind) {
        double timeStep = dynamics.stepping().timeStep();
        shape.gather(batch);
        if (forces.varies()) {
            gatherVarying(bins);
        }
        VectorPush.push(
                batch,
                kind.charge() / kind.mass() * timeStep / 2,
                dynamics.stepping().pusher() == Pusher.BORIS);
        shape.move(batch);
        for (int place = 0; place < batch.cellCount; place++) {
            shape.scatter(batch, place, kind.charge(), timeStep, currents);
        }
        listLeavers();
        Arrays.fill(batch.sums, 0, batch.cellCount * Batch.SIX, 0);
        batch.blockCount = 0;
        batch.cellCount = 0;
    }

    private void gatherVarying(Bins bins) {
        for (int block = 0; block < batch.blockCount; block++) {
            for (int lane = 0; lane < Batch.LANES && lane < batch.remaining[block]; lane++) {
                bins.read(batch.cells[batch.owners[block]], batch.firsts[block] + lane, particle);
                forces.addVarying(particle, batch.scratch, block * Batch.SIX + lane, Batch.LANES);
            }
        }
    }

    private void listLeavers() {
        for (int block = 0; block < batch.blockCount; block++) {
            for (long lanes = batch.leaving[block]; lanes != 0; lanes &= lanes - 1) {
                walks.add(batch.cells[batch.owners[block]], batch.firsts[block] + Long.numberOfTrailingZeros(lanes));
            }
        }
    }
}
