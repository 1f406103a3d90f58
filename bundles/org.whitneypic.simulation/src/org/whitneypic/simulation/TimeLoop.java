package org.whitneypic.simulation;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.output.Measurement;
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
    private long step;
    private long particleSteps;
    private long nanos;
    private int ticks;
    private long lastRow = -1;
    private long lastSnapshot = -1;

    TimeLoop(PreparedRun run, RunListener listener, Brake brake, IProgressMonitor monitor) {
        this.brake = brake;
        this.schedule = run.schedule();
        this.setup = run.setup();
        this.listener = listener;
        this.monitor = SubMonitor.convert(monitor, TICKS);
    }

    /** Runs until the last step or until cancelled. Either way, the step at which it ends has a row and a snapshot. */
    RunOutcome run(Engine engine, RunFolder folder) throws BreakdownException, IOException {
        long start = System.nanoTime();
        Pace pace = new Pace(schedule.steps(), start);
        var state = new LiveState(engine, setup.species().size());
        try {
            while (step < schedule.steps() && !monitor.isCanceled()) {
                if (schedule.hasRowAt(step)) {
                    writeRow(engine, folder);
                }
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
            }
            writeRow(engine, folder);
            writeSnapshot(engine, folder);
            listener.ending(state);
        } finally {
            nanos = System.nanoTime() - start;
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
        return new RunOutcome(status, step, particleSteps, nanos / 1e9, message);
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

    private void writeSnapshot(Engine engine, RunFolder folder) throws IOException {
        if (setup.formats().isEmpty() || lastSnapshot == step) {
            return;
        }
        lastSnapshot = step;
        folder.write(engine.fields());
        for (int species = 0; species < setup.species().size(); species++) {
            folder.write(engine.particles(species));
        }
        listener.stored(step);
    }

    private void report(Progress progress) {
        int reached = (int) (TICKS * progress.fraction());
        monitor.worked(reached - ticks);
        ticks = reached;
        monitor.subTask(progress.text());
        listener.progressed(progress);
    }
}
