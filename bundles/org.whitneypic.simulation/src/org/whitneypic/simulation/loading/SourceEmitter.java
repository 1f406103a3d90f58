package org.whitneypic.simulation.loading;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.emission.Births;
import org.whitneypic.engine.emission.Emitter;
import org.whitneypic.engine.emission.Hit;
import org.whitneypic.engine.emission.Side;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.Impact;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.Population;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;
import org.whitneypic.simulation.source.Vector3;

/** Puts a source to work in the engine's steps. */
public final class SourceEmitter implements Emitter {
    private final SourceRun run;
    private final Context context;
    private final Filling filling;
    private final List<String> speciesNames;
    private final long mostParticles;
    private final List<Side> watched;
    private @Nullable StepView step;

    SourceEmitter(SourceRun run, List<String> speciesNames, long mostParticles) {
        this.run = run;
        this.speciesNames = speciesNames;
        this.mostParticles = mostParticles;
        context = run.context();
        filling = context.stage().filling();
        watched = run.call(source -> source.watchedFacets().stream()
                .map(facet -> MeshFacet.sideOf(facet, filling))
                .toList());
    }

    /** Passes on what the source warns of from now on. */
    public void warnTo(Consumer<Problem> listener) {
        run.warnTo(listener);
    }

    @Override
    public List<Side> watched() {
        return watched;
    }

    @Override
    public void emit(Births births) {
        StepView now = new StepView(births);
        step = now;
        call(births, source -> {
            source.emit(now, now.sink);
            return source;
        });
    }

    @Override
    public void answer(Hit hit, Births births) {
        StepView now = Objects.requireNonNull(step);
        var impact = new HitView(hit, new MeshFacet(filling, hit.side()), speciesNames.get(hit.species()));
        call(births, source -> {
            source.answer(impact, now, now.sink);
            return source;
        });
    }

    @Override
    public byte[] save() {
        var state = new ByteArrayOutputStream();
        try {
            Optional<IOException> failure = transfer(source -> source.save(new DataOutputStream(state)));
            if (failure.isPresent()) {
                throw run.fault("it cannot save its state: " + cause(failure.get()));
            }
        } catch (Refusal e) {
            throw new SourceFailure("At a checkpoint, " + e.problem());
        }
        return state.toByteArray();
    }

    @Override
    public void restore(byte[] state) throws IOException {
        Optional<String> refusal;
        try {
            refusal = transfer(source -> source.restore(new DataInputStream(new ByteArrayInputStream(state))))
                    .map(SourceEmitter::cause);
        } catch (Refusal e) {
            refusal = Optional.of(e.problem().toString());
        }
        if (refusal.isPresent()) {
            throw new IOException("source " + Suggestions.quote(run.typeName()) + " of species "
                    + Suggestions.quote(context.species().name()) + " refuses its state (" + refusal.get() + ")");
        }
    }

    /** Saves or restores a source. */
    @FunctionalInterface
    private interface Transfer {
        void on(ParticleSource source) throws IOException;
    }

    /** What the source has thrown, if anything. The streams are in memory, and fail only at their end. */
    private Optional<IOException> transfer(Transfer transfer) {
        return run.call(source -> {
            try {
                transfer.on(source);
                return Optional.empty();
            } catch (IOException e) {
                return Optional.of(e);
            }
        });
    }

    private static String cause(IOException failure) {
        return Objects.requireNonNullElse(
                failure.getMessage(), failure instanceof EOFException ? "it is too short" : "it gives no cause");
    }

    private void call(Births births, SourceRun.Call<ParticleSource> call) {
        try {
            run.call(call);
        } catch (Refusal e) {
            throw new SourceFailure("At step " + births.step() + ", " + e.problem());
        }
    }

    /** A hit as sources see it. */
    private record HitView(Hit hit, Facet facet, String species) implements Impact {
        @Override
        public double[] barycentric() {
            return IntStream.range(0, hit.lambda().length)
                    .filter(corner -> corner != hit.side().facet())
                    .mapToDouble(corner -> hit.lambda()[corner])
                    .toArray();
        }

        @Override
        public double fraction() {
            return hit.fraction();
        }

        @Override
        public Vector3 velocity() {
            return Vectors.forSource(hit.velocity());
        }

        @Override
        public double energy() {
            return hit.energy() / SourceContext.ELECTRONVOLT;
        }

        @Override
        public double weight() {
            return hit.weight();
        }
    }

    /** One step as this source sees it. */
    private final class StepView implements Step {
        private final Births births;
        private final EmissionSink sink;
        private @Nullable RandomGenerator random;

        StepView(Births births) {
            this.births = births;
            sink = new Sink(births, context.species().name());
        }

        @Override
        public long number() {
            return births.step();
        }

        @Override
        public double time() {
            return births.step() * births.timeStep();
        }

        @Override
        public double duration() {
            return births.timeStep();
        }

        @Override
        public RandomGenerator random() {
            if (random == null) {
                random = context.randomAt(births.step());
            }
            return random;
        }

        @Override
        public Vector3 electricField(Facet facet) {
            return Vectors.forSource(births.electricField(MeshFacet.sideOf(facet, filling)));
        }

        @Override
        public double surfaceCharge(Facet facet) {
            return births.surfaceCharge(MeshFacet.sideOf(facet, filling));
        }
    }

    /** Checks births as particles at t = 0 are checked. A birth that is refused is the plug-in's doing. */
    private final class Sink implements EmissionSink {
        private final Births births;
        private final String speciesName;
        private final CheckingSink checks;
        private double birthFraction;

        Sink(Births births, String speciesName) {
            this.births = births;
            this.speciesName = speciesName;
            int species = speciesNames.indexOf(speciesName);
            ParticleTarget target = (cell, lambda, velocity, weight) ->
                    births.add(species, cell, lambda, velocity, weight, birthFraction);
            checks = new CheckingSink(context.stage(), target, context::warn);
        }

        @Override
        public void add(Facet facet, double[] barycentric, Vector3 velocity, double weight, double fraction)
                throws SourceException {
            double[] lambda = MeshFacet.inCell(MeshFacet.sideOf(facet, filling), barycentric, context.dimension());
            add(facet.cell(), lambda, velocity, weight, fraction);
        }

        @Override
        public void add(Cell cell, double[] barycentric, Vector3 velocity, double weight, double fraction)
                throws SourceException {
            admit(fraction);
            try {
                checks.add(cell, barycentric, velocity, weight);
            } catch (SourceException e) {
                throw run.blame(e);
            }
        }

        @Override
        public void add(Vector3 position, Vector3 velocity, double weight, double fraction) throws SourceException {
            admit(fraction);
            try {
                checks.add(position, velocity, weight);
            } catch (SourceException e) {
                throw run.blame(e);
            }
        }

        private void admit(double fraction) throws SourceException {
            if (!(fraction >= 0 && fraction <= 1)) {
                throw new IllegalArgumentException(
                        "a particle is born at " + fraction + " of the step, not from 0 to 1");
            }
            if (births.count() >= mostParticles) {
                throw new SourceException(
                        "the run has reached its cap of " + mostParticles + " particles, with one more of "
                                + Suggestions.quote(speciesName)
                                + " to come. If they multiply, as in a multipactor,"
                                + " that is the result: make fewer steps. Otherwise emit fewer, heavier particles,"
                                + " or raise the run's maxParticles and the memory.");
            }
            birthFraction = fraction;
        }

        @Override
        public EmissionSink into(Population species) {
            return new Sink(births, species.name());
        }
    }
}
