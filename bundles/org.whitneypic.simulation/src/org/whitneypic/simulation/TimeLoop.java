package org.whitneypic.simulation;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.results.Checkpoint;
import org.whitneypic.results.PhaseSeconds;
import org.whitneypic.results.RunFolder;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.RunSetup;
import org.whitneypic.results.RunStatus;

/** Steps an engine to the end of its run, and writes what the schedule asks for. Its tallies outlive the engine. */
final class TimeLoop {

    private static final int TICKS = 1000;
    private static final int WAITS_BETWEEN_REPORTS = 10;

    private final Schedule schedule;
    private final RunSetup setup;
    private final RunListener listener;
    private final IProgressMonitor monitor;
    private final Brake brake;
    private final BooleanSupplier timeIsUp;
    private final String fingerprint;
    private long lastCheckpoint;
    private long step;
    private long particleSteps;
    private long nanos;
    private PhaseSeconds phases = PhaseSeconds.NONE;

    /** What makes the engine's clocks, which may have run during set-up, give the loop's times over all resumes. */
    private PhaseSeconds phaseOffsets = PhaseSeconds.NONE;

    private int ticks;
    private long lastRow = -1;
    private long lastTracked = -1;
    private long lastSnapshot = -1;

    TimeLoop(PreparedRun run, RunListener listener, Brake brake, BooleanSupplier timeIsUp, IProgressMonitor monitor) {
        this.timeIsUp = timeIsUp;
        this.fingerprint = run.kept().fingerprint();
        this.lastCheckpoint = run.checkpoint().map(Checkpoint::step).orElse(-1L);
        this.brake = brake;
        this.schedule = run.schedule();
        this.setup = run.setup();
        this.listener = listener;
        this.monitor = SubMonitor.convert(monitor, TICKS);
    }

    /** Takes over the tallies of the run so far. */
    void startAt(PreparedRun.Started started) {
        step = started.point().step();
        particleSteps = started.engine().particleSteps();
        nanos = Math.round(started.point().loopSeconds() * 1e9);
        phases = started.point().phases();
        phaseOffsets =
                PhaseSeconds.from(phase -> phases.of(phase) - started.engine().seconds(phase));
    }

    private PhaseSeconds phasesOf(Engine engine) {
        return PhaseSeconds.from(phase -> phaseOffsets.of(phase) + engine.seconds(phase));
    }

    /**
     * Runs until the last step or until stopped. Either way, the step at which it ends has a row and a snapshot. A
     * step's checkpoint comes before its row, so that a row which only a stop asks for leaves no trace in the state.
     */
    RunOutcome run(Engine engine, RunFolder folder) throws BreakdownException, IOException {
        long start = System.nanoTime() - nanos;
        Pace pace = new Pace(schedule.steps(), System.nanoTime());
        pace.startAt(step);
        var trackers = schedule.selection().trackers(engine);
        var state = new LiveState(engine, setup.species().size());
        try {
            while (step < schedule.steps() && !monitor.isCanceled()) {
                if (schedule.hasCheckpointAt(step)) {
                    writeCheckpoint(engine, folder, start);
                }
                if (schedule.hasRowAt(step)) {
                    writeRow(engine, folder);
                }
                writeTracks(trackers, folder);
                if (schedule.hasSnapshotAt(step)) {
                    writeSnapshot(engine, folder);
                }
                listener.between(state, false);
                if (brake.isOn()) {
                    long held = hold(state);
                    start += held;
                    pace.skip(held);
                    if (monitor.isCanceled()) {
                        break;
                    }
                }
                engine.step();
                step++;
                particleSteps = engine.particleSteps();
                long now = System.nanoTime();
                if (pace.isDue(now)) {
                    report(pace.report(step, now));
                }
                if (timeIsUp.getAsBoolean()) {
                    break;
                }
            }
            if (step < schedule.steps() || schedule.hasCheckpointAt(step)) {
                writeCheckpoint(engine, folder, start);
            }
            writeRow(engine, folder);
            writeTracks(trackers, folder);
            writeSnapshot(engine, folder);
            folder.settle();
            listener.ending(state);
        } finally {
            nanos = System.nanoTime() - start;
            phases = phasesOf(engine);
        }
        report(new Progress(step, schedule.steps(), Optional.empty()));
        return outcome(step == schedule.steps() ? RunStatus.FINISHED : RunStatus.STOPPED, Optional.empty());
    }

    /** Waits until the brake lets a step pass or the run is cancelled, and returns for how many nanoseconds. */
    private long hold(LiveState state) {
        long began = System.nanoTime();
        try {
            for (int wait = 0; !monitor.isCanceled() && !brake.letsPass(); wait++) {
                listener.between(state, true);
                if (wait % WAITS_BETWEEN_REPORTS == 0) {
                    var progress = new Progress(step, schedule.steps(), Optional.empty());
                    monitor.subTask("paused at " + progress.text());
                    listener.progressed(progress);
                }
            }
        } catch (InterruptedException e) {
            monitor.setCanceled(true);
        }
        return System.nanoTime() - began;
    }

    /** The steps completed. */
    long step() {
        return step;
    }

    /** What was done before a failure. */
    RunOutcome failure(String message) {
        return outcome(RunStatus.FAILED, Optional.of(message));
    }

    private RunOutcome outcome(RunStatus status, Optional<String> message) {
        return new RunOutcome(status, step, particleSteps, nanos / 1e9, phases, message);
    }

    private void writeCheckpoint(Engine engine, RunFolder folder, long start) throws IOException {
        if (lastCheckpoint != step) {
            lastCheckpoint = step;
            folder.checkpoint(engine::save, step, (System.nanoTime() - start) / 1e9, phasesOf(engine), fingerprint);
        }
    }

    private void writeRow(Engine engine, RunFolder folder) throws BreakdownException, IOException {
        if (lastRow == step) {
            return;
        }
        lastRow = step;
        Measurement row = engine.measure();
        folder.append(row);
        listener.measured(row);
    }

    private void writeTracks(List<Supplier<ParticleSnapshot>> trackers, RunFolder folder) throws IOException {
        if (lastTracked != step) {
            lastTracked = step;
            for (Supplier<ParticleSnapshot> tracker : trackers) {
                folder.track(tracker.get());
            }
        }
    }

    private void writeSnapshot(Engine engine, RunFolder folder) throws IOException {
        if (setup.formats().isEmpty() || lastSnapshot == step) {
            return;
        }
        lastSnapshot = step;
        schedule.selection().snapshot(engine, folder);
        long taken = step;
        folder.whenWritten(() -> listener.stored(taken));
    }

    private void report(Progress progress) {
        int reached = (int) (TICKS * progress.fraction());
        monitor.worked(reached - ticks);
        ticks = reached;
        monitor.subTask(progress.text());
        listener.progressed(progress);
    }
}
