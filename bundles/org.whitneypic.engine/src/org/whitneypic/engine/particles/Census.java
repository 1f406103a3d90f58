package org.whitneypic.engine.particles;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.whitneypic.engine.fields.Fields;
import org.whitneypic.engine.forms.Places;
import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.output.Thinning;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.setup.Species;

/** Reads a population at a whole step n, for which it pushes copies of the velocities on by Δt/2. */
public final class Census {
    private final Population population;
    private final Dynamics dynamics;
    private final Team team;
    private final Workers workers;
    private final Forces forces;
    private final Kernel[] kernels;

    public Census(Population population, Team team) {
        this.population = population;
        this.team = team;
        workers = team.workers();
        dynamics = population.dynamics();
        forces = new Forces(dynamics);
        kernels = Stream.generate(() -> Kernel.of(dynamics, forces))
                .limit(workers.count())
                .toArray(Kernel[]::new);
    }

    /** This rank's particles' charges, summed afresh from their positions. */
    public VertexCharges charges() {
        VertexCharges charges = population.background().none();
        inEachTile((tile, _) -> {
            for (int species = 0; species < dynamics.species().size(); species++) {
                addCharges(population.tile(tile), species, charges);
            }
        });
        return charges;
    }

    private void addCharges(Tile tile, int species, VertexCharges charges) {
        Bins bins = tile.bins[species];
        double charge = dynamics.species().get(species).charge();
        double[] shares = new double[dynamics.corners()];
        for (int block = 0; block < bins.blockCount(); block++) {
            bins.shareWeights(block, shares);
            charges.add(tile.firstCell + bins.owners()[block], charge, shares);
        }
    }

    /** In J. */
    public double kineticEnergy(Fields fields, double time) {
        forces.set(fields, time);
        double half = dynamics.stepping().timeStep() / 2;
        double[] energies = new double[population.tileCount()];
        inEachTile((tile, worker) -> {
            for (int species = 0; species < dynamics.species().size(); species++) {
                Species kind = dynamics.species().get(species);
                if (kind.mobile()) {
                    energies[tile] +=
                            kind.mass() * kernels[worker].specificEnergy(population.tile(tile), species, half);
                }
            }
        });
        return team.sum(Arrays.stream(energies).sum());
    }

    private void inEachTile(Workers.Job job) {
        workers.run(population.tileCount(), job, Population.isWorthSharing(population.count()));
    }

    public ParticleSnapshot snapshot(int species, Thinning thinning, Fields fields, long step, double time) {
        List<Tile> tiles = IntStream.range(0, population.tileCount())
                .mapToObj(population::tile)
                .toList();
        return copy(new Choice(species, tiles, thinning::keeps, thinning.factor()), fields, step, time);
    }

    /** Those of a tracker's particles that exist now. */
    public ParticleSnapshot snapshot(Tracker tracker, Fields fields, long step, double time) {
        return copy(new Choice(tracker.species(), tracker.locate(), tracker::follows, 1), fields, step, time);
    }

    /** Some particles of a species, the tiles that hold them all, and a factor for their weights. */
    private record Choice(int species, List<Tile> tiles, LongPredicate ids, long factor) {}

    private ParticleSnapshot copy(Choice choice, Fields fields, long step, double time) {
        int species = choice.species();
        forces.set(fields, time);
        var sweep = new Sweep(dynamics, forces);
        LongStream.Builder found = LongStream.builder();
        for (Tile tile : choice.tiles()) {
            sweep.run(tile, species, 0, choice.ids(), (p, bins, slot) -> found.add(p.id));
        }
        long[] ids = found.build().sorted().toArray();
        double[] positions = new double[Math.multiplyExact(3, ids.length)];
        double[] velocities = new double[positions.length];
        double[] weights = new double[ids.length];
        Sweep.Visitor copy = (p, bins, slot) -> {
            int rank = Arrays.binarySearch(ids, p.id);
            double gamma = Motion.gamma(dynamics.stepping().pusher(), p);
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * rank + axis] = Places.coordinate(dynamics.mesh(), p.cell, p.lambda, axis);
            }
            velocities[3 * rank] = p.ux / gamma;
            velocities[3 * rank + 1] = p.uy / gamma;
            velocities[3 * rank + 2] = p.uz / gamma;
            weights[rank] = choice.factor() * p.weight;
        };
        double half = dynamics.stepping().timeStep() / 2;
        workers.run(
                choice.tiles().size(),
                (k, worker) ->
                        new Sweep(dynamics, forces).run(choice.tiles().get(k), species, half, choice.ids(), copy),
                Population.isWorthSharing(ids.length));
        return Snapshots.atLeader(
                new ParticleSnapshot(step, time, dynamics.species().get(species), ids, positions, velocities, weights),
                team);
    }
}
