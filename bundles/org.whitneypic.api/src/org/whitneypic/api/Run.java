package org.whitneypic.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.RunStatus;
import org.whitneypic.simulation.LiveState;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.Progress;
import org.whitneypic.simulation.RunListener;
import org.whitneypic.simulation.SimulationJob;

/** A simulation that has been started. Any thread may use it. The JVM does not end by itself before the run has. */
public final class Run {

    private final IProgressMonitor monitor = new Switch();
    private final FutureTask<Results> task;
    private final Thread thread;
    private volatile Progress progress = new Progress(0, 0, Optional.empty());
    private volatile List<Problem> warnings = List.of();
    private volatile Optional<Path> folder = Optional.empty();

    /** Makes the mesh and loads the particles. */
    @FunctionalInterface
    interface Preparation {
        PreparedRun prepare(IProgressMonitor monitor) throws InputException;
    }

    private Run(Preparation preparation, Destination destination, Consumer<? super Run> listener) {
        task = new FutureTask<>(() -> carryOut(preparation, destination, listener));
        // Not a scheduled job: the job manager's idle workers would keep a plain program from ending.
        thread = Thread.ofPlatform().name("Whitney run").daemon(false).unstarted(task);
    }

    static Run start(Preparation preparation, Destination destination, Consumer<? super Run> listener) {
        var run = new Run(preparation, destination, listener);
        run.thread.start();
        return run;
    }

    /** {@return the step that the run had reached when it last reported} */
    public long step() {
        return progress.step();
    }

    /** {@return the step at which it will finish, or 0 until it has been prepared} */
    public long plannedSteps() {
        return progress.steps();
    }

    /** {@return the time that it still needs at its recent pace, while that is known} */
    public Optional<Duration> timeLeft() {
        return progress.left();
    }

    /** {@return its folder, once that has been made} {@link Results} can read it while the run goes on. */
    public Optional<Path> folder() {
        return folder;
    }

    /** {@return the warnings so far: of its case and checkpoint once it is prepared, then of its folder and sources} */
    public List<Problem> warnings() {
        return warnings;
    }

    /** {@return whether it has ended, in any way} */
    public boolean isDone() {
        return task.isDone();
    }

    /** Asks the run to stop after its current step, with a checkpoint, and returns at once. */
    public void cancel() {
        monitor.setCanceled(true);
    }

    /**
     * {@return the results, once the run has finished or been stopped} Their summary tells which.
     *
     * @throws SimulationException if the case or the folder is refused, or the run fails
     * @throws CancellationException if it was cancelled before it had a folder
     * @throws InterruptedException if the wait is interrupted; the run goes on
     * @throws IllegalStateException if the run's own listener calls this
     */
    public Results await() throws SimulationException, InterruptedException {
        if (Thread.currentThread() == thread) {
            throw new IllegalStateException("a run's listener cannot wait for the end of that run");
        }
        try {
            return task.get();
        } catch (ExecutionException e) {
            switch (e.getCause()) {
                case SimulationException refusal -> throw refusal;
                case RuntimeException fault -> throw fault;
                case Error fault -> throw fault;
                case null, default -> throw new IllegalStateException(e);
            }
        }
    }

    private Results carryOut(Preparation preparation, Destination destination, Consumer<? super Run> listener)
            throws SimulationException {
        PreparedRun prepared;
        try {
            prepared = Attempt.of(() -> preparation.prepare(monitor));
        } catch (OperationCanceledException e) {
            throw neverBegan();
        }
        warnings = Problem.of(prepared.warnings());
        progress = new Progress(0, prepared.setup().plannedSteps(), Optional.empty());
        var relay = new Relay(listener);
        var job = new SimulationJob(prepared, destination, relay);
        Throwable fault = job.run(monitor).getException();
        Results results = resultsOf(job.outcome(), fault);
        relay.rethrow();
        return results;
    }

    private static Results resultsOf(Outcome outcome, @Nullable Throwable fault) throws SimulationException {
        return switch (outcome) {
            case Outcome.Canceled _ -> throw neverBegan();
            case Outcome.Refused refused -> {
                var refusal = new InputException(refused.problems());
                refusal.initCause(fault);
                throw new SimulationException(refusal);
            }
            case Outcome.Ran ran -> {
                RunOutcome end = ran.summary().outcome();
                if (end.status() == RunStatus.FAILED) {
                    throw SimulationException.failure(
                            ran.folder(), end.message().orElseThrow(), fault);
                }
                yield Results.open(ran.folder());
            }
        };
    }

    private static CancellationException neverBegan() {
        return new CancellationException("the run was cancelled before it began");
    }

    /** A monitor that one thread cancels and another asks. */
    private static final class Switch extends NullProgressMonitor {
        private volatile boolean canceled;

        @Override
        public boolean isCanceled() {
            return canceled;
        }

        @Override
        public void setCanceled(boolean value) {
            canceled = value;
        }
    }

    /** Notes the progress, and passes it on. A listener's fault stops the run in good order. */
    private final class Relay implements RunListener {
        private final Consumer<? super Run> listener;
        private boolean begun;
        private @Nullable Throwable fault;

        Relay(Consumer<? super Run> listener) {
            this.listener = listener;
        }

        @Override
        public void warned(org.whitneypic.io.Problem warning) {
            warnings = Stream.concat(warnings.stream(), Problem.of(List.of(warning)).stream())
                    .toList();
        }

        @Override
        public void started(Path made) {
            folder = Optional.of(made);
        }

        @Override
        public void between(LiveState state, boolean standing) {
            if (!begun) {
                begun = true;
                progressed(new Progress(state.step(), plannedSteps(), Optional.empty()));
            }
        }

        @Override
        public void progressed(Progress reached) {
            progress = reached;
            if (fault == null) {
                try {
                    listener.accept(Run.this);
                } catch (RuntimeException | AssertionError e) {
                    fault = e;
                    cancel();
                }
            }
        }

        void rethrow() {
            if (fault instanceof RuntimeException exception) {
                throw exception;
            }
            if (fault instanceof Error error) {
                throw error;
            }
        }
    }
}
