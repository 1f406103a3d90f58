package org.whitneypic.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.whitneypic.engine.emission.Emitter;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.setup.Antenna;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Electrode;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Sets up and runs the engine for a test. */
final class Trial {
    static final Species ELECTRON = new Species("electron", -Constants.QE, Constants.ME, true);
    static final Species ION = new Species("ion", Constants.QE, Constants.MP, false);

    private record Seed(int species, int cell, double[] lambda, Vec3 velocity, double weight) {}

    final Discretization discretization;
    List<Species> species = List.of(ELECTRON, ION);
    FieldPair applied = FieldPair.ZERO;
    FieldPair initial = FieldPair.ZERO;
    boolean neutralize;
    List<Vec3> probes = List.of();
    List<Electrode> electrodes = List.of();
    List<Antenna> antennas = List.of();
    Physics physics = Physics.ELECTROMAGNETIC;
    List<Emitter> emitters = List.of();
    double timeStep;
    Pusher pusher = Pusher.BORIS;
    KernelKind kernel = KernelKind.VECTOR;
    int threads = 1;

    private final Mesh mesh;
    private final Locator locator;
    private final List<Seed> seeds = new ArrayList<>();

    Trial(Device device) {
        discretization = new Discretization(device);
        timeStep = 0.9 * discretization.courantLimit();
        mesh = device.mesh();
        locator = new Locator(mesh);
    }

    Trial add(int kind, Vec3 position, Vec3 velocity, double weight) {
        double[] lambda = new double[mesh.dimension() + 1];
        seeds.add(new Seed(kind, locator.locate(position, lambda), lambda, velocity, weight));
        return this;
    }

    /** Adds particles of the first species in random cells, with as much weight in all as given. */
    Trial addPlasma(int count, double deviation, double weight, long seed) {
        var random = new SplittableRandom(seed);
        for (int i = 0; i < count; i++) {
            int cell = random.nextInt(mesh.cellCount());
            double[] lambda = Meshes.randomPoint(mesh.dimension(), random);
            seeds.add(new Seed(
                    0,
                    cell,
                    lambda,
                    Meshes.randomVector(deviation, random),
                    weight / count * random.nextDouble(0.5, 1.5)));
        }
        return this;
    }

    private Loader loader(Exchange exchange) {
        var scenario = new Scenario(species, applied, initial, neutralize, probes, electrodes, antennas);
        return new Loader(discretization, scenario, new Stepping(timeStep, pusher, kernel, threads, physics), exchange);
    }

    Engine start() throws BreakdownException {
        return start(Exchange.ALONE);
    }

    Engine start(Exchange exchange) throws BreakdownException {
        Loader loader = loader(exchange);
        seeds.forEach(seed -> loader.add(seed.species, seed.cell, seed.lambda, seed.velocity, seed.weight));
        return loader.start(emitters);
    }

    Engine resume(Archive archive, Exchange exchange) throws IOException {
        return loader(exchange).resume(emitters, archive);
    }

    Outcome run(int steps, int every) throws BreakdownException {
        try (Engine engine = start()) {
            List<Measurement> rows = new ArrayList<>(List.of(engine.measure()));
            for (int step = 1; step <= steps; step++) {
                engine.step();
                if (step % every == 0 || step == steps) {
                    rows.add(engine.measure());
                }
            }
            return new Outcome(rows, engine.fields(), engine.particles(0));
        }
    }
}
