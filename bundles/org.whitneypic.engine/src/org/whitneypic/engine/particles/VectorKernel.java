package org.whitneypic.engine.particles;

import java.util.Arrays;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.ranks.Tiling;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;

/**
 * The tuned kernel. In a cell E is affine and B is constant, and the currents are linear in six sums over its
 * particles. So gather, push and scatter are vector arithmetic with no indexed load or store.
 */
final class VectorKernel implements Kernel {
    private final Dynamics dynamics;
    private final Forces forces;
    private final double timeStep;
    private final Pusher pusher;
    private final Lanes lanes;
    private final VaryingFields varying;
    private final VectorPush push;

    /** What a tile's forms are multiplied by. */
    private final double[] forms = new double[Tiling.MOST_CELLS * (Simplex.ELECTRIC_FORMS + Simplex.MAGNETIC_FORMS)];

    /** The ux, uy and uz of a batch that is only looked at. */
    private final double[] momenta = new double[3 * Lanes.POINTS];

    VectorKernel(Dynamics dynamics, Forces forces) {
        this.dynamics = dynamics;
        this.forces = forces;
        timeStep = dynamics.stepping().timeStep();
        pusher = dynamics.stepping().pusher();
        lanes = new Lanes(dynamics);
        varying = new VaryingFields(dynamics, forces);
        push = new VectorPush(lanes, varying, pusher);
    }

    static int lanes() {
        return Lanes.LANES;
    }

    @Override
    public void advance(Tile tile, int species, CellCurrents currents, Holes holes) {
        Bins bins = tile.bins[species];
        double halfKick = tabulate(tile, species, timeStep);
        for (int from = 0; from < bins.blockCount(); from += Lanes.BATCH) {
            int to = gatherVarying(bins, from);
            for (int first = from; first < to; first += Lanes.RUN) {
                int end = Math.min(to, first + Lanes.RUN);
                push.push(bins, first, end, halfKick, bins.values(), from * Lanes.LANES, bins.stride());
                if (pusher != Pusher.CLASSICAL) {
                    VectorMove.findPaces(bins, first, end, lanes);
                }
                if (Lanes.WIDE) {
                    VectorMove.move(bins, first, end, lanes, holes.marks());
                } else {
                    NarrowMove.move(bins, first, end, lanes, holes);
                }
            }
        }
        scatter(tile, bins, dynamics.species().get(species).charge(), currents);
    }

    @Override
    public void accelerate(Tile tile, int species, double time) {
        Bins bins = tile.bins[species];
        double halfKick = tabulate(tile, species, time);
        for (int from = 0; from < bins.blockCount(); from += Lanes.BATCH) {
            push.push(
                    bins, from, gatherVarying(bins, from), halfKick, bins.values(), from * Lanes.LANES, bins.stride());
        }
    }

    @Override
    public double specificEnergy(Tile tile, int species, double time) {
        Bins bins = tile.bins[species];
        double halfKick = tabulate(tile, species, time);
        double energy = 0;
        for (int from = 0; from < bins.blockCount(); from += Lanes.BATCH) {
            int to = gatherVarying(bins, from);
            push.push(bins, from, to, halfKick, momenta, 0, Lanes.POINTS);
            energy += energyOfBatch(bins, from, to);
        }
        return energy;
    }

    private double energyOfBatch(Bins bins, int from, int to) {
        double energy = 0;
        for (int block = from; block < to; block++) {
            for (int lane = 0; lane < bins.counts()[block]; lane++) {
                int point = (block - from) * Lanes.LANES + lane;
                double x = momenta[point];
                double y = momenta[point + Lanes.POINTS];
                double z = momenta[point + 2 * Lanes.POINTS];
                energy += bins.weight(bins.slot(block, lane)) * Motion.specificEnergy(pusher, x * x + y * y + z * z);
            }
        }
        return energy;
    }

    /** Fills the tables of the cells that hold particles, for a push by a time τ, and returns qτ/2m. */
    private double tabulate(Tile tile, int species, double time) {
        Species kind = dynamics.species().get(species);
        double halfKick = kind.charge() / kind.mass() * time / 2;
        Bins bins = tile.bins[species];
        lanes.fetched = lanes.gradients.fetch(tile.firstCell, tile.endCell);
        forces.expand(tile, bins, halfKick, forms, lanes.coefficients, lanes.width);
        for (int cell = tile.firstCell; cell < tile.endCell && varying.exist(); cell++) {
            if (bins.population(cell) > 0) {
                varying.tabulate(cell, cell - tile.firstCell);
            }
        }
        return halfKick;
    }

    /** Evaluates the varying fields for the batch that begins at a block, and returns where that batch ends. */
    private int gatherVarying(Bins bins, int from) {
        int to = Math.min(bins.blockCount(), from + Lanes.BATCH);
        if (varying.exist()) {
            varying.evaluate(bins, from, to);
        }
        return to;
    }

    private void scatter(Tile tile, Bins bins, double charge, CellCurrents currents) {
        double[] sums = lanes.sums;
        for (int cell = tile.firstCell; cell < tile.endCell; cell++) {
            if (bins.population(cell) > 0) {
                int at = (cell - tile.firstCell) * Lanes.SUMS;
                currents.add(
                        cell,
                        charge * sums[at],
                        charge * sums[at + 1],
                        charge * sums[at + 2],
                        charge * sums[at + 3],
                        charge * sums[at + 4],
                        charge * sums[at + 5]);
            }
        }
        Arrays.fill(sums, 0, (tile.endCell - tile.firstCell) * Lanes.SUMS, 0);
    }
}
