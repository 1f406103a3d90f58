package org.whitneypic.simulation;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunStatus;

/**
 * Carries out a prepared run, for the command and the workbench alike. Cancelling it stops the run after the current
 * step, with a checkpoint. However the run ends, what it has written stays valid.
 */
public final class SimulationJob extends Job {

    /** The family of all simulation jobs. */
    public static final Object FAMILY = new Object();

    private final PreparedRun run;
    private final Destination destination;
    private final RunListener listener;
    private final Brake brake = new Brake();
    private volatile BooleanSupplier timeIsUp = () -> false;
    private volatile Outcome outcome = new Outcome.Canceled();

    /** The folder is made when the job runs, once the fields at t = 0 have been solved. */
    public SimulationJob(PreparedRun run, Destination destination, RunListener listener) {
        super("Running " + run.origin().caseName());
        this.run = run;
        this.destination = destination;
        this.listener = listener;
    }

    /** Pauses, steps and resumes the run. */
    public Brake brake() {
        return brake;
    }

    /** Stops the run at the end of the first step that ends later than this from now. Call it before scheduling. */
    public void stopAfter(Duration wallTime) {
        long deadline = System.nanoTime() + wallTime.toNanos();
        timeIsUp = () -> System.nanoTime() - deadline >= 0;
    }

    /** How the job ended; ask once it has. */
    public Outcome outcome() {
        return outcome;
    }

    @Override
    public boolean belongsTo(Object family) {
        return FAMILY.equals(family);
    }

    /**
     * Carries out the run on the calling thread. Only a fault in the program gives an error status, which is logged if
     * the job was scheduled. The {@link #outcome} tells all else.
     */
    @Override
    public IStatus run(IProgressMonitor monitor) {
        var execution = new Execution(run, destination, listener, brake, timeIsUp, monitor);
        outcome = execution.carryOut();
        if (execution.fault().isPresent()) {
            return Status.error(
                    "A fault in Whitney ended the run.", execution.fault().get());
        }
        boolean canceled = outcome instanceof Outcome.Canceled
                || (outcome instanceof Outcome.Ran ran
                        && ran.summary().outcome().status() == RunStatus.STOPPED);
        return canceled ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }
}
