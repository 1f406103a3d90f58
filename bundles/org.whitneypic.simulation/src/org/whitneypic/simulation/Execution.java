package org.whitneypic.simulation;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.ranks.RankFailure;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;
import org.whitneypic.results.Destination;
import org.whitneypic.results.Residuals;
import org.whitneypic.results.RunFolder;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.RunSummary;
import org.whitneypic.simulation.loading.SourceFailure;

/** One pass through a run: starts the engine, makes the folder, runs the time loop and records how it ended. */
final class Execution {

    private final PreparedRun run;
    private final Destination destination;
    private final RunListener listener;
    private final IProgressMonitor monitor;
    private final TimeLoop loop;
    private @Nullable RunFolder folder;
    private @Nullable Throwable fault;

    Execution(
            PreparedRun run,
            Destination destination,
            RunListener listener,
            Brake brake,
            BooleanSupplier timeIsUp,
            IProgressMonitor monitor) {
        this.run = run;
        this.destination = destination;
        this.listener = listener;
        this.monitor = monitor;
        this.loop = new TimeLoop(run, listener, brake, timeIsUp, monitor);
    }

    /** The engine is out of reach in every handler here, so its memory is free for the summary. */
    Outcome carryOut() {
        try {
            return simulate().map(this::record).orElseGet(Outcome.Canceled::new);
        } catch (InputException e) {
            return new Outcome.Refused(e.problems());
        } catch (BreakdownException | IOException | SourceFailure | RankFailure e) {
            return record(loop.failure(String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError e) {
            String when = folder == null ? "before the first step" : "at step " + loop.step();
            return record(loop.failure(Memory.ranOut(when)));
        } catch (RuntimeException | LinkageError | AssertionError e) {
            fault = e;
            return record(loop.failure(faultMessage(e)));
        }
    }

    static String faultMessage(Throwable fault) {
        return "A fault in Whitney, not in the case, ended the run: " + fault;
    }

    /** The error of our own, or of the listener, that ended the run. */
    Optional<Throwable> fault() {
        return Optional.ofNullable(fault);
    }

    private Optional<RunOutcome> simulate() throws InputException, BreakdownException, IOException {
        announce();
        Consumer<Problem> warnings = listener::warned;
        run.warnTo(warnings);
        monitor.subTask(run.checkpoint().isPresent() ? "Reading the checkpoint" : "Solving for the fields at t = 0");
        try (PreparedRun.Started started = run.start()) {
            if (monitor.isCanceled()) {
                return Optional.empty();
            }
            RunFolder made = run.begunIn().isPresent()
                    ? RunFolder.resume(run.begunIn().get(), run.origin(), run.setup(), started.point(), warnings)
                    : RunFolder.create(destination, run.origin(), run.setup());
            folder = made;
            loop.startAt(started);
            made.keep(run.kept(), warnings);
            listener.log("Writing to " + made.path());
            listener.started(made.path());
            return Optional.of(loop.run(started.engine(), made));
        }
    }

    private void announce() {
        int threads = run.setup().threads();
        listener.log("Running " + run.origin().caseName() + " (run "
                + Suggestions.quote(run.origin().runName()) + ") on "
                + (run.setup().ranks() == 1 ? "" : run.setup().ranks() + " ranks of ")
                + threads + (threads == 1 ? " thread" : " threads") + " with the "
                + run.setup().kernel().name().toLowerCase(Locale.ROOT) + " kernel");
        run.checkpoint()
                .ifPresentOrElse(
                        checkpoint -> listener.log("Resuming from step " + checkpoint.step() + " of "
                                + run.setup().plannedSteps()),
                        () -> run.estimates().lines().forEach(line -> listener.log("  " + line)));
    }

    private Outcome record(RunOutcome outcome) {
        if (folder == null) {
            return new Outcome.Refused(List.of(
                    Problem.error(Place.of(run.casePath()), outcome.message().orElseThrow())));
        }
        RunFolder made = folder;
        try (made) {
            return new Outcome.Ran(made.path(), finish(made, outcome));
        } catch (IOException e) {
            // Not even the summary can be written. The first cause is the one to tell.
            RunOutcome failure = loop.failure(outcome.message().orElse(String.valueOf(e.getMessage())));
            var unknown = new Residuals(OptionalDouble.empty(), OptionalDouble.empty());
            return new Outcome.Ran(made.path(), new RunSummary(run.origin(), run.setup(), failure, unknown));
        }
    }

    private RunSummary finish(RunFolder made, RunOutcome outcome) throws IOException {
        try {
            return made.finish(outcome);
        } catch (IOException e) {
            return made.finish(loop.failure(outcome.message().orElse(String.valueOf(e.getMessage()))));
        }
    }
}
