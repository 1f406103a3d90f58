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

    private final Schedule schedule;
    private final RunSetup setup;
    private final RunListener listener;
    private final IProgressMonitor monitor;
    private long step;
    private long particleSteps;
    private long nanos;
    private int ticks;

    TimeLoop(PreparedRun run, RunListener listener, IProgressMonitor monitor) {
        this.schedule = run.schedule();
        this.setup = run.setup();
        this.listener = listener;
        this.monitor = SubMonitor.convert(monitor, TICKS);
    }

    /** Runs until the last step or until cancelled. Either way, the step at which it ends has a row and a snapshot. */
    RunOutcome run(Engine engine, RunFolder folder) throws BreakdownException, IOException {
        long start = System.nanoTime();
        Pace pace = new Pace(schedule.steps(), start);
        try {
            while (step < schedule.steps() && !monitor.isCanceled()) {
                if (schedule.hasRowAt(step)) {
                    writeRow(engine, folder);
                }
                if (schedule.hasSnapshotAt(step)) {
                    writeSnapshot(engine, folder);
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
        } finally {
            nanos = System.nanoTime() - start;
        }
        report(new Progress(step, schedule.steps(), Optional.empty()));
        return outcome(step == schedule.steps() ? RunStatus.FINISHED : RunStatus.STOPPED, Optional.empty());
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
        Measurement row = engine.measure();
        folder.append(row);
        listener.measured(row);
    }

    private void writeSnapshot(Engine engine, RunFolder folder) throws IOException {
        if (setup.formats().isEmpty()) {
            return;
        }
        folder.write(engine.fields());
        for (int species = 0; species < setup.species().size(); species++) {
            folder.write(engine.particles(species));
        }
    }

    private void report(Progress progress) {
        int reached = (int) (TICKS * progress.fraction());
        monitor.worked(reached - ticks);
        ticks = reached;
        monitor.subTask(progress.text());
        listener.progressed(progress);
    }
}
