package org.whitneypic.launch;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.whitneypic.runs.Controls;
import org.whitneypic.runs.Runs;
import org.whitneypic.simulation.SimulationJob;
import org.whitneypic.sweep.SweepJob;

/** Ends every run and sweep that this workbench has started, as it closes. */
public final class Stopping {
    private Stopping() {}

    /** Stops them, and waits until they have written their last step or the monitor is cancelled. */
    public static void everything(IProgressMonitor monitor) {
        Runs.shared().list().stream().flatMap(run -> run.controls().stream()).forEach(Controls::stop);
        Job.getJobManager().cancel(SweepJob.FAMILY);
        try {
            Job.getJobManager().join(SweepJob.FAMILY, monitor);
            Job.getJobManager().join(SimulationJob.FAMILY, monitor);
        } catch (OperationCanceledException outOfTime) {
            // What they have written so far stays valid.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
