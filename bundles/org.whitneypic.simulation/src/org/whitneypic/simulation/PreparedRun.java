package org.whitneypic.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.Loader;
import org.whitneypic.engine.emission.Emitter;
import org.whitneypic.io.Problem;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.results.RunSetup;

/**
 * A run that is ready to start. Nothing in it can be changed, and later edits to the case or its files do not reach
 * it. Its particles, too many to copy, go to the one job that runs it.
 */
public final class PreparedRun {

    private final Path casePath;
    private final List<Problem> warnings;
    private final Estimates estimates;
    private final RunOrigin origin;
    private final RunSetup setup;
    private final Schedule schedule;
    private final List<Emitter> emitters;
    private final AtomicReference<@Nullable Loader> loader;

    PreparedRun(
            Path casePath,
            List<Problem> warnings,
            Estimates estimates,
            RunOrigin origin,
            RunSetup setup,
            Schedule schedule,
            Loader loader,
            List<Emitter> emitters) {
        this.emitters = emitters;
        this.casePath = casePath;
        this.warnings = List.copyOf(warnings);
        this.estimates = estimates;
        this.origin = origin;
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

    /** Hands the particles to a new engine, at step 0. */
    Engine start() throws BreakdownException {
        Loader unused = loader.getAndSet(null);
        if (unused == null) {
            throw new IllegalStateException("a prepared run can be started only once");
        }
        return unused.start(emitters);
    }
}
