package org.whitneypic.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.emission.Emitter;
import org.whitneypic.engine.fields.FieldState;
import org.whitneypic.engine.fields.Fields;
import org.whitneypic.engine.fields.Layouts;
import org.whitneypic.engine.fields.Start;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.engine.output.Stopwatch;
import org.whitneypic.engine.particles.Census;
import org.whitneypic.engine.particles.Emission;
import org.whitneypic.engine.particles.Population;
import org.whitneypic.engine.particles.Tracker;
import org.whitneypic.engine.particles.Transport;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.engine.state.Tape;

/**
 * A rank's part of a run. At step n it holds e and r at n, v at n − ½, and b at n − ½ and n + ½. All ranks make the
 * same calls.
 */
final class Domain {
    /** All that a partition decides. */
    private record Parts(Fields fields, Transport particles, Observer observer) {}

    private final Discretization discretization;
    private final Scenario scenario;
    private final Stepping stepping;
    private final Population population;
    private final Team team;
    private final Emission sources;
    private final Balancer balancer;
    private final Stopwatch watch = new Stopwatch();

    private @Nullable Parts parts;
    private long step;
    private long particleSteps;
    private int rebalancings;

    /** Makes one that has yet to be started or restored. */
    Domain(
            Discretization discretization,
            Scenario scenario,
            Stepping stepping,
            Population population,
            List<Emitter> emitters,
            Team team) {
        this.discretization = discretization;
        this.scenario = scenario;
        this.stepping = stepping;
        this.population = population;
        this.team = team;
        sources = new Emission(population, emitters, team);
        balancer = new Balancer(population, discretization.device().mesh(), team);
    }

    /** Advances the fields and particles from step n to n + 1. */
    void step() throws BreakdownException {
        Fields fields = parts().fields;
        watch.start();
        sources.emit(step, fields);
        watch.lap(Phase.EMISSION);
        try {
            particleSteps += parts().particles.advance(fields, time(), sources); // v: n - 1/2 to n + 1/2; r: n to n + 1
        } catch (ArithmeticException cause) {
            throw breakdown(String.valueOf(cause.getMessage()));
        }
        fields.advanceElectric(time()); // e: n to n + 1
        fields.advanceMagnetic(); // b: n + 1/2 to n + 3/2
        fields.renewHalos();
        step++;
        if (!Vectors.isFinite(fields.electric())) {
            throw breakdown("the electric field is no longer a finite number");
        }
        watch.lap(Phase.FIELDS);
    }

    /** Makes Gauss' law hold for the population, and starts the leap-frog. */
    void start() throws BreakdownException {
        Fields fields = build(balanced(), true).fields;
        if (!Vectors.isFinite(fields.electric()) || !Vectors.isFinite(fields.magnetic())) {
            throw new BreakdownException("The fields at t = 0 are not finite numbers."
                    + " Check the initial fields, the voltages, and the charges and weights.");
        }
        parts().particles.start(fields);
    }

    private Partition balanced() {
        population.trim();
        return new Partition(population.tiling(), population.workOfTiles(team), team.size());
    }

    /** Moves the particles to their ranks, and builds the fields: those at t = 0, or else ones that await a state. */
    private Parts build(Partition partition, boolean atStart) {
        parts = null;
        population.spread(partition, team);
        Forms forms = discretization.forms();
        var charges = new ChargeLedger(new Census(population, team), population);
        Optional<double[]> q = atStart ? Optional.of(charges.open(forms, scenario.neutralize())) : Optional.empty();
        var start = new Start(
                discretization.operators(),
                Layouts.of(forms.unknowns(), partition, team),
                scenario,
                q,
                stepping.timeStep());
        Fields fields = Fields.of(stepping.physics(), start);
        parts = new Parts(
                fields,
                new Transport(population, fields.currents(), partition, team, watch),
                new Observer(start, population, charges, fields, sources));
        if (!team.isAlone()) {
            discretization.forgetMatrices();
        }
        return parts;
    }

    private void buildWith(Partition partition, List<double[]> state) throws IOException {
        Fields fields = build(partition, false).fields;
        fields.state().restore(state);
        fields.renewHalos();
    }

    /** Partitions anew if the load has drifted far enough. */
    void rebalance() {
        Optional<Partition> better = balancer.after(step);
        if (better.isEmpty()) {
            return;
        }
        try {
            var scales = new Tape();
            observer().archive(scales);
            buildWith(better.get(), parts().fields.state().everywhere());
            observer().archive(new Tape(scales.contents()));
        } catch (IOException e) {
            throw new UncheckedIOException("The ranks do not run the same case.", e);
        }
        rebalancings++;
        watch.lap(Phase.BINNING);
    }

    /** Has the leader write the whole run. The order of the calls, which the next method repeats, is the format. */
    void save(Archive archive) throws IOException {
        archiveClock(archive);
        parts().fields.state().save(archive);
        population.save(archive, team);
        sources.archive(archive);
        observer().archive(archive);
    }

    /** Reads the whole run, and keeps this rank's part. */
    void restore(Archive archive) throws IOException {
        archiveClock(archive);
        List<double[]> state =
                FieldState.read(archive, stepping.physics(), population.tiling().cellCount());
        population.restore(archive);
        buildWith(balanced(), state);
        sources.archive(archive);
        observer().archive(archive);
    }

    private void archiveClock(Archive archive) throws IOException {
        archive.same(Double.doubleToLongBits(stepping.timeStep()));
        step = archive.number(step);
        particleSteps = archive.number(particleSteps);
    }

    Measurement measure() throws BreakdownException {
        watch.start();
        Measurement row = observer().measure(step, time());
        watch.lap(Phase.DIAGNOSTICS);
        if (!Double.isFinite(row.electricEnergy() + row.magneticEnergy() + row.kineticEnergy())) {
            throw breakdown("the energy is no longer a finite number");
        }
        return row;
    }

    private BreakdownException breakdown(String what) {
        return new BreakdownException("At step " + step + ", " + what
                + ". Check that every formula stays finite, and lower timeStep if the plasma is dense.");
    }

    private Parts parts() {
        return Objects.requireNonNull(parts, "the run has not been started");
    }

    Observer observer() {
        return parts().observer;
    }

    Tracker tracker(int species, long[] ids) {
        return new Tracker(population, species, ids, team);
    }

    long stepCount() {
        return step;
    }

    /** In s. */
    double time() {
        return step * stepping.timeStep();
    }

    long particleSteps() {
        return particleSteps;
    }

    int rebalancings() {
        return rebalancings;
    }

    double seconds(Phase phase) {
        return watch.seconds(phase);
    }
}
