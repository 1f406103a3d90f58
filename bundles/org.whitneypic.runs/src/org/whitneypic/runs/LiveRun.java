package org.whitneypic.runs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.results.Destination;
import org.whitneypic.results.SnapshotFormat;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.LiveState;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.Progress;
import org.whitneypic.simulation.RunListener;
import org.whitneypic.simulation.SimulationJob;

/** A run of this process, which it stays after its job has ended. */
final class LiveRun extends Run implements Controls {
    /** Live pictures come no faster than this. */
    private static final long PICTURE_NANOS = 80_000_000;

    /** After a picture, the engine steps for this many times as long as the quicker of the last two took. */
    private static final int STEPPING_PER_PICTURE = 40;

    private final Path caseFile;
    private final SimulationJob job;
    private volatile Optional<Path> folder = Optional.empty();
    private volatile Optional<Outcome> outcome = Optional.empty();
    private volatile Progress progress;
    private volatile boolean stopping;

    LiveRun(Runs runs, PreparedRun run, Destination destination, Consumer<String> log) {
        super(runs, run.origin(), run.setup());
        caseFile = run.casePath();
        progress = new Progress(0, run.setup().plannedSteps(), Optional.empty());
        job = new SimulationJob(run, destination, new Follower(log));
    }

    void start(Consumer<Outcome> ended) {
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            outcome = Optional.of(job.outcome());
            projector().refresh();
            fire(Change.HISTORY);
            fire(Change.STATE);
            ended.accept(job.outcome());
        }));
        job.schedule();
    }

    @Override
    public Optional<Path> folder() {
        return folder;
    }

    @Override
    public Optional<Path> caseFile() {
        return Optional.of(caseFile);
    }

    @Override
    public RunState state() {
        if (outcome.isPresent()) {
            return switch (outcome.get()) {
                case Outcome.Ran ran -> RunState.of(ran.summary().outcome().status());
                case Outcome.Refused _ -> RunState.FAILED;
                case Outcome.Canceled _ -> RunState.STOPPED;
            };
        }
        if (stopping) {
            return RunState.STOPPING;
        }
        if (job.brake().isOn()) {
            return RunState.PAUSED;
        }
        return folder.isPresent() ? RunState.RUNNING : RunState.STARTING;
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    Optional<String> failure() {
        return outcome.flatMap(end -> switch (end) {
            case Outcome.Ran ran -> ran.summary().outcome().message();
            case Outcome.Refused refused ->
                refused.problems().stream().findFirst().map(Problem::toString);
            case Outcome.Canceled _ -> Optional.empty();
        });
    }

    @Override
    public Optional<Controls> controls() {
        return outcome.isPresent() ? Optional.empty() : Optional.of(this);
    }

    @Override
    void watched() {
        // The engine asks between steps whether anyone watches.
    }

    @Override
    public boolean canPause() {
        return true;
    }

    @Override
    public void pause() {
        job.brake().pause();
        fire(Change.STATE);
    }

    @Override
    public void step() {
        job.brake().step();
        fire(Change.STATE);
    }

    @Override
    public void resume() {
        job.brake().resume();
        fire(Change.STATE);
    }

    @Override
    public void stop() {
        stopping = true;
        fire(Change.STATE);
        job.cancel();
    }

    /** Copies what the views need, on the engine's thread. */
    private final class Follower implements RunListener {
        private final Consumer<String> log;
        private long nextPictureAt = System.nanoTime();
        private long lastPictureNanos;
        private long pictured = -1;
        private boolean newRows;
        private final AtomicBoolean newFrames = new AtomicBoolean();
        private boolean framesPending;

        Follower(Consumer<String> log) {
            this.log = log;
        }

        @Override
        public void log(String line) {
            log.accept(line);
        }

        @Override
        public void started(Path made) {
            folder = Optional.of(made.toAbsolutePath().normalize());
            recall(made);
            fire(Change.LISTED);
            fire(Change.STATE);
        }

        /** A resumed run has rows from before. */
        private void recall(Path made) {
            try {
                new StoredRun(made).tail(setup()).readOn(this::measured);
            } catch (InputException e) {
                log.accept(String.valueOf(e.getMessage()));
            }
        }

        @Override
        public void measured(Measurement row) {
            rows().add(row);
            newRows = true;
        }

        @Override
        public void stored(long step) {
            newFrames.set(true);
        }

        @Override
        public void progressed(Progress now) {
            progress = now;
            fire(Change.STATE);
            if (newRows) {
                newRows = false;
                fire(Change.HISTORY);
            }
            // A series file lists a snapshot a moment after it was stored, so each is looked for twice.
            boolean stored = newFrames.getAndSet(false);
            if (stored || framesPending) {
                projector().refresh();
            }
            framesPending = stored;
        }

        @Override
        public void between(LiveState state, boolean standing) {
            if (state.step() == pictured || !projector().isWatched()) {
                return;
            }
            long began = System.nanoTime();
            if (standing || began - nextPictureAt >= 0) {
                pictured = state.step();
                projector().setLive(Optional.of(new Picture(state.fields(), state.particles(Picture.MOST_PARTICLES))));
                long ended = System.nanoTime();
                // One slow picture, as the first often is, must not freeze the view.
                long usual = Math.min(ended - began, lastPictureNanos);
                lastPictureNanos = ended - began;
                nextPictureAt = ended + Math.max(STEPPING_PER_PICTURE * usual, PICTURE_NANOS);
            }
        }

        @Override
        public void ending(LiveState state) {
            if (projector().isWatched()) {
                between(state, true);
            } else if (setup().formats().contains(SnapshotFormat.VTK)) {
                projector().setLive(Optional.empty());
            } else {
                projector().setLive(Optional.of(new Picture(state.fields(), state.particles(Picture.MOST_PARTICLES))));
            }
        }
    }
}
