package org.whitneypic.runs;

import java.nio.file.Path;
import java.util.Optional;
import org.whitneypic.io.InputException;

/**
 * A run in processes that this one has started, such as the ranks of MPI. It is listed from their start, followed
 * through its folder, and can be stopped but not paused. Whoever started them tells it of their folder and their end.
 */
public final class ChildRun {
    private final Runs runs;
    private final Path caseFile;
    private final Runnable stopper;
    private volatile Run run;
    private volatile boolean stopping;
    private volatile boolean ended;
    private volatile Optional<String> failure = Optional.empty();

    /**
     * Lists and chooses the run, as one that is starting.
     *
     * @param stopper asks the processes to stop, and returns at once
     */
    public ChildRun(Runs runs, Path caseFile, String caseName, String runName, Runnable stopper) {
        this.runs = runs;
        this.caseFile = caseFile;
        this.stopper = stopper;
        run = new AwaitedRun(runs, this, caseName, runName);
        runs.listAndChoose(run);
    }

    /** What the list holds for it now. */
    public Run run() {
        return run;
    }

    /** Lists the run in this folder in place of the one that was starting. This reads the disk. */
    public void began(Path folder) throws InputException {
        Run awaited = run;
        if (runs.discover(folder) instanceof FolderRun found) {
            found.writtenBy(this);
            run = found;
            if (runs.chosen().equals(Optional.of(awaited))) {
                runs.choose(found);
            }
            runs.forget(awaited);
            found.fire(Change.STATE);
        }
    }

    /** Asks the processes to stop, once. */
    public synchronized void stop() {
        if (!stopping && !ended) {
            stopping = true;
            run.fire(Change.STATE);
            stopper.run();
        }
    }

    /**
     * The processes have ended.
     *
     * @param cause why they failed, if they did. A cause in the run's summary is shown in its place.
     */
    public void ended(Optional<String> cause) {
        failure = cause;
        ended = true;
        run.watched();
        run.fire(Change.STATE);
    }

    /** Whether it has been asked to stop. */
    public boolean isStopping() {
        return stopping;
    }

    Path caseFile() {
        return caseFile;
    }

    Optional<String> failure() {
        return failure;
    }

    Optional<Controls> controls() {
        return ended ? Optional.empty() : Optional.of(new StopOnly(this));
    }

    /** Pausing would have to reach into the other processes. */
    private record StopOnly(ChildRun child) implements Controls {
        @Override
        public boolean canPause() {
            return false;
        }

        @Override
        public void pause() {}

        @Override
        public void step() {}

        @Override
        public void resume() {}

        @Override
        public void stop() {
            child.stop();
        }
    }
}
