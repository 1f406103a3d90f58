package org.whitneypic.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.Loader;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.results.Checkpoint;
import org.whitneypic.results.KeptCase;
import org.whitneypic.results.ResumePoint;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.results.RunSetup;
import org.whitneypic.simulation.loading.SourceEmitter;

/**
 * A run that is ready to start. Nothing in it can be changed, and later edits to the case or its files do not reach
 * it. Its particles, too many to copy, go to the one job that runs it.
 */
public final class PreparedRun {

    private final Path casePath;
    private final List<Problem> warnings;
    private final Estimates estimates;
    private final RunOrigin origin;
    private final KeptCase kept;
    private final Optional<Resumption> resumption;
    private final RunSetup setup;
    private final Schedule schedule;
    private final List<SourceEmitter> emitters;
    private final AtomicReference<@Nullable Loader> loader;

    PreparedRun(
            Path casePath,
            List<Problem> warnings,
            Estimates estimates,
            RunOrigin origin,
            KeptCase kept,
            Optional<Resumption> resumption,
            RunSetup setup,
            Schedule schedule,
            Loader loader,
            List<SourceEmitter> emitters) {
        this.emitters = emitters;
        this.casePath = casePath;
        this.warnings = List.copyOf(warnings);
        this.estimates = estimates;
        this.origin = origin;
        this.kept = kept;
        this.resumption = resumption;
        this.setup = setup;
        this.schedule = schedule;
        this.loader = new AtomicReference<>(loader);
    }

    /** The case file that it was made from. */
    public Path casePath() {
        return casePath;
    }

    /** What the user should know, though it does not stop the run. */
    public List<Problem> warnings() {
        return warnings;
    }

    public Estimates estimates() {
        return estimates;
    }

    /** The names of the case and the run, the seed and the inputs' hashes. */
    public RunOrigin origin() {
        return origin;
    }

    /** The steps, threads, kernel and formats. */
    public RunSetup setup() {
        return setup;
    }

    Schedule schedule() {
        return schedule;
    }

    KeptCase kept() {
        return kept;
    }

    /** The folder in which the run has begun before. */
    Optional<Path> begunIn() {
        return resumption.filter(found -> found.fingerprint().isPresent()).map(Resumption::folder);
    }

    Optional<Checkpoint> checkpoint() {
        return resumption.flatMap(Resumption::checkpoint);
    }

    /** Passes on what the sources warn of during the run. */
    void warnTo(Consumer<Problem> listener) {
        emitters.forEach(emitter -> emitter.warnTo(listener));
    }

    /** An engine, and how far its run has come. */
    record Started(Engine engine, ResumePoint point) implements AutoCloseable {
        @Override
        public void close() {
            engine.close();
        }
    }

    /** Hands the particles to a new engine at step 0, or restores one from the checkpoint. */
    Started start() throws BreakdownException, InputException {
        Loader unused = loader.getAndSet(null);
        if (unused == null) {
            throw new IllegalStateException("a prepared run can be started only once");
        }
        if (checkpoint().isEmpty()) {
            return new Started(unused.start(List.copyOf(emitters)), ResumePoint.START);
        }
        Checkpoint checkpoint = checkpoint().get();
        return checkpoint.read(archive -> {
            ResumePoint point = ResumePoint.read(archive);
            Engine engine = unused.resume(List.copyOf(emitters), archive);
            try {
                checkpoint.checkSteps(point.step(), engine.stepCount());
                return new Started(engine, point.completed(archive));
            } catch (IOException e) {
                engine.close();
                throw e;
            }
        });
    }
}
