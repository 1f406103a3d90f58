package org.whitneypic.simulation;

import java.util.Optional;
import org.whitneypic.io.InputException;
import org.whitneypic.results.Checkpoint;
import org.whitneypic.results.ResumePoint;
import org.whitneypic.results.RunSetup;
import org.whitneypic.results.RunSummary;

/** A run's time step and the Courant limit that it reports, both in s. */
record TimeStep(double seconds, double courantLimit) {

    /** The share of the Courant limit that a run steps by, unless it states its step. */
    private static final double COURANT_SHARE = 0.9;

    /** Far more than two releases or machines may differ by in the Courant limit of one device. */
    private static final double LEEWAY = 0.01;

    /**
     * The step of a run that states none. The limit comes from an iteration, whose last digits may differ from those
     * that a run began with, so a resumed run keeps its own step. One far off was stated, or is another device's.
     */
    static TimeStep unstated(double courantLimit, Optional<Resumption> resumption) throws InputException {
        var fresh = new TimeStep(COURANT_SHARE * courantLimit, courantLimit);
        Optional<TimeStep> stored = resumption.isPresent() ? stored(resumption.get()) : Optional.empty();
        return stored.filter(step -> Math.abs(step.seconds / fresh.seconds - 1) < LEEWAY)
                .orElse(fresh);
    }

    private static Optional<TimeStep> stored(Resumption run) throws InputException {
        Optional<RunSetup> setup = run.summary().map(RunSummary::setup);
        if (run.checkpoint().isEmpty()) {
            return setup.map(told -> new TimeStep(told.timeStep(), told.courantLimit()));
        }
        double seconds = secondsIn(run.checkpoint().get());
        return Optional.of(
                new TimeStep(seconds, setup.map(RunSetup::courantLimit).orElse(seconds / COURANT_SHARE)));
    }

    /** The engine's state begins with its time step. */
    private static double secondsIn(Checkpoint checkpoint) throws InputException {
        return checkpoint.read(archive -> {
            ResumePoint.read(archive);
            return archive.real(0);
        });
    }
}
