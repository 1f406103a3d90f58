package org.whitneypic.runs;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.whitneypic.io.InputException;
import org.whitneypic.results.DiagnosticsTail;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.Progress;

/** A run that is known by its folder. While another process still writes there, it follows. */
final class FolderRun extends Run {
    private static final long FOLLOW_MILLIS = 500;

    private final StoredRun stored;
    private final DiagnosticsTail tail;
    private final Job follower = Job.createSystem("Following a run", monitor -> {
        follow();
    });
    private volatile RunOutcome outcome;
    private volatile RunState state;
    private volatile long lastRow;
    private volatile Optional<String> problem = Optional.empty();
    private volatile boolean forgotten;
    private volatile Optional<ChildRun> writer = Optional.empty();

    FolderRun(Runs runs, StoredRun stored, RunSummary summary) throws InputException {
        super(runs, summary.origin(), summary.setup());
        this.stored = stored;
        tail = stored.tail(summary.setup());
        outcome = summary.outcome();
        state = stateOf(outcome, stored.isLive());
    }

    static RunState stateOf(RunOutcome outcome, boolean locked) {
        return outcome.status() == RunStatus.RUNNING && !locked ? RunState.INTERRUPTED : RunState.of(outcome.status());
    }

    @Override
    public Optional<Path> folder() {
        return Optional.of(stored.folder());
    }

    @Override
    public Optional<Path> caseFile() {
        return writer.map(ChildRun::caseFile);
    }

    @Override
    public RunState state() {
        return state.isLive() && writer.filter(ChildRun::isStopping).isPresent() ? RunState.STOPPING : state;
    }

    @Override
    public Progress progress() {
        return new Progress(Math.max(outcome.steps(), lastRow), setup().plannedSteps(), Optional.empty());
    }

    @Override
    Optional<String> failure() {
        return outcome.message().or(() -> problem).or(() -> writer.flatMap(ChildRun::failure));
    }

    @Override
    public Optional<Controls> controls() {
        return writer.flatMap(ChildRun::controls);
    }

    @Override
    void watched() {
        follower.schedule();
    }

    /** Only its rows tell how far an unfinished run has come, so they are read even if nobody watches. */
    void listed() {
        if (outcome.status() == RunStatus.RUNNING) {
            follower.schedule();
        }
    }

    void writtenBy(ChildRun child) {
        writer = Optional.of(child);
    }

    void forget() {
        forgotten = true;
        follower.cancel();
    }

    private void follow() {
        try {
            // The lock is asked for first: a run that ends in between has written its summary by then.
            boolean locked = stored.isLive();
            outcome = stored.summary().outcome();
            tail.readOn(row -> {
                rows().add(row);
                lastRow = row.step();
            });
            state = stateOf(outcome, locked);
            tail.checkComplete(outcome);
            problem = Optional.empty();
        } catch (InputException e) {
            problem = Optional.ofNullable(e.getMessage());
            state = state.isLive() ? RunState.INTERRUPTED : state;
        }
        projector().refresh();
        fire(Change.HISTORY);
        fire(Change.STATE);
        if (state.isLive() && !forgotten) {
            follower.schedule(FOLLOW_MILLIS);
        }
    }
}
