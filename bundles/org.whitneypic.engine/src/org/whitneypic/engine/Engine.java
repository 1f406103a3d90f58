package org.whitneypic.engine;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.emission.Emitter;
import org.whitneypic.engine.fields.Fields;
import org.whitneypic.engine.fields.Operators;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.engine.output.Stopwatch;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.particles.Census;
import org.whitneypic.engine.particles.Emission;
import org.whitneypic.engine.particles.Population;
import org.whitneypic.engine.particles.Tracker;
import org.whitneypic.engine.particles.Transport;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Mesh;

/**
 * A run in progress, for one thread at a time. At step n it holds e and r at n, v at n − ½, and b at n − ½ and n + ½.
 * Its results are the same bytes on any number of threads.
 */
public final class Engine implements AutoCloseable {
    private final double timeStep;
    private final Workers workers;
    private final Population population;
    private final Fields fields;
    private final Transport particles;
    private final Emission sources;
    private final Observer observer;
    private final Stopwatch watch = new Stopwatch();
    private long step;
    private long particleSteps;

    Engine(
            Discretization discretization,
            Scenario scenario,
            Stepping stepping,
            Population population,
            List<Emitter> emitters,
            Workers workers)
            throws BreakdownException {
        this.workers = workers;
        this.population = population;
        timeStep = stepping.timeStep();
        Operators operators = discretization.operators();
        Mesh mesh = operators.mesh();
        var currents = new CellCurrents(mesh);
        var charges = new ChargeLedger(operators, new Census(population, workers), population, scenario.neutralize());
        double[] q = charges.now().at(operators.unknowns().nodes());
        fields = Fields.of(stepping.physics(), new Fields.Start(operators, scenario, q, currents, timeStep, workers));
        if (!Vectors.isFinite(fields.electric()) || !Vectors.isFinite(fields.magnetic())) {
            throw new BreakdownException("The fields at t = 0 are not finite numbers."
                    + " Check the initial fields, the voltages, and the charges and weights.");
        }
        particles = new Transport(population, currents, workers, watch);
        particles.start(fields);
        sources = new Emission(population, fields, emitters);
        observer = new Observer(discretization, scenario, population, charges, fields, sources);
    }

    /** Advances the fields and particles from step n to n + 1. */
    public void step() throws BreakdownException {
        watch.start();
        sources.emit(step);
        watch.lap(Phase.EMISSION);
        try {
            particleSteps += particles.advance(fields, time(), sources); // v: n - 1/2 to n + 1/2; r: n to n + 1
        } catch (ArithmeticException cause) {
            throw breakdown(String.valueOf(cause.getMessage()));
        }
        fields.advanceElectric(time()); // e: n to n + 1
        fields.advanceMagnetic(); // b: n + 1/2 to n + 3/2
        step++;
        if (!Vectors.isFinite(fields.electric())) {
            throw breakdown("the electric field is no longer a finite number");
        }
        watch.lap(Phase.FIELDS);
    }

    /** The wall time that this engine has spent in a phase so far. */
    public double seconds(Phase phase) {
        return watch.seconds(phase);
    }

    /** The steps taken so far. */
    public long stepCount() {
        return step;
    }

    /** In s. */
    public double time() {
        return step * timeStep;
    }

    /** The particles advanced, summed over the steps so far. */
    public long particleSteps() {
        return particleSteps;
    }

    /** Takes a row of diagnostics. The scales of later residuals depend on which steps were measured. */
    public Measurement measure() throws BreakdownException {
        watch.start();
        Measurement row = observer.measure(step, time());
        watch.lap(Phase.DIAGNOSTICS);
        if (!Double.isFinite(row.electricEnergy() + row.magneticEnergy() + row.kineticEnergy())) {
            throw breakdown("the energy is no longer a finite number");
        }
        return row;
    }

    public FieldSnapshot fields() {
        return observer.fields(step, time());
    }

    public ParticleSnapshot particles(int species) {
        return sample(species, Integer.MAX_VALUE);
    }

    /** A species, thinned to about so many particles at most. */
    public ParticleSnapshot sample(int species, int most) {
        return observer.particles(species, most, step, time());
    }

    /** Gives, at whatever step it is asked, the particles with these ids that exist. Asking is cheap. */
    public Supplier<ParticleSnapshot> tracker(int species, long[] ids) {
        var tracker = new Tracker(population, species, ids);
        return () -> observer.particles(tracker, step, time());
    }

    /** Writes all that the run needs to go on with the same bytes, on any number of threads. It changes nothing. */
    public void save(Archive archive) throws IOException {
        archive(archive);
    }

    void archive(Archive archive) throws IOException {
        archive.same(Double.doubleToLongBits(timeStep));
        step = archive.number(step);
        particleSteps = archive.number(particleSteps);
        fields.archive(archive);
        population.archive(archive);
        sources.archive(archive);
        observer.archive(archive);
    }

    private BreakdownException breakdown(String what) {
        return new BreakdownException("At step " + step + ", " + what
                + ". Check that every formula stays finite, and lower timeStep if the plasma is dense.");
    }

    /** Ends the run's threads. */
    @Override
    public void close() {
        workers.close();
    }
}
