package org.whitneypic.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.whitneypic.results.Frame;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.results.RunSetup;
import org.whitneypic.simulation.Progress;

/**
 * A run that is going on in this process, or one that is known by its folder. Any thread may ask it anything, and no
 * method touches the disk or waits for the engine: what is slow happens in the background, and the {@link
 * RunsListener}s are told of it.
 */
public abstract sealed class Run permits LiveRun, FolderRun, AwaitedRun {
    private final Runs runs;
    private final RunOrigin origin;
    private final RunSetup setup;
    private final HistoryBuffer history = new HistoryBuffer();
    private final Projector projector = new Projector(this);

    Run(Runs runs, RunOrigin origin, RunSetup setup) {
        this.runs = runs;
        this.origin = origin;
        this.setup = setup;
    }

    /** Keeps a run's pictures coming until it is closed. */
    @FunctionalInterface
    public interface Watch extends AutoCloseable {
        @Override
        void close();
    }

    /** Its folder's name, or its case's while it has no folder. */
    public final String name() {
        return folder().map(Path::getFileName).map(Path::toString).orElse(origin.caseName());
    }

    /** The names of its case and run configuration, and when it started. */
    public final RunOrigin origin() {
        return origin;
    }

    /** Its time step, species, boundaries and probes. */
    public final RunSetup setup() {
        return setup;
    }

    /** Absolute. It is missing while the run starts, and if it was refused. */
    public abstract Optional<Path> folder();

    /** The case file, where this process started the run. */
    public abstract Optional<Path> caseFile();

    public abstract RunState state();

    public abstract Progress progress();

    /** Why it failed, or why its results cannot be read. */
    public final Optional<String> message() {
        return failure().or(projector::problem);
    }

    abstract Optional<String> failure();

    /** The means to pause, step and stop it, while it runs in this process or in one that this has started. */
    public abstract Optional<Controls> controls();

    /** That of a stored run is read when the run is first watched. */
    public final History history() {
        return history.history();
    }

    /**
     * Says that a view shows this run. Only then are pictures made and stored results read; when the last watch is
     * closed, the picture of a run that has stored one is let go.
     */
    public final Watch watch() {
        Watch watch = projector.watch();
        watched();
        return watch;
    }

    /** A view has begun to watch. */
    abstract void watched();

    /** The instants of its stored snapshots, in order, as far as they are known while it is watched. */
    public final List<Frame> frames() {
        return projector.frames();
    }

    /** The stored frame that was asked for, or nothing while the latest picture is followed. */
    public final Optional<Frame> shownFrame() {
        return projector.shownFrame();
    }

    /** Asks for the picture of a stored frame. Of several requests in quick succession, the last is met. */
    public final void show(Frame frame) {
        projector.show(Optional.of(frame));
    }

    /** Goes back to following the latest picture: the live one, or else the last that is stored. */
    public final void showLatest() {
        projector.show(Optional.empty());
    }

    /** What to show now. It lags behind {@link #shownFrame()} until that has been read. */
    public final Optional<Picture> picture() {
        return projector.picture();
    }

    final HistoryBuffer rows() {
        return history;
    }

    final Projector projector() {
        return projector;
    }

    final void fire(Change change) {
        runs.fire(this, change);
    }

    @Override
    public final String toString() {
        return name();
    }
}
