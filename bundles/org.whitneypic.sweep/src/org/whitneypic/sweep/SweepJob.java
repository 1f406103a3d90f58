package org.whitneypic.sweep;

import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.whitneypic.io.InputException;
import org.whitneypic.simulation.catalog.SourceCatalog;

/**
 * Carries out a task of a sweep, for the command and the workbench alike. Cancelling it stops the running points after
 * their current step, with checkpoints; what is finished by then is still collected.
 */
public final class SweepJob extends Job {
    /** The family of all sweep jobs. */
    public static final Object FAMILY = new Object();

    private static final int TICKS = 1000;

    private final Sweep sweep;
    private final SweepFolder folder;
    private final SweepTask task;
    private final SourceCatalog catalog;
    private final SweepListener listener;
    private volatile SweepOutcome outcome = new SweepOutcome.Canceled();

    /** Nothing is read or written before the job runs. */
    public SweepJob(Sweep sweep, SweepFolder folder, SweepTask task, SourceCatalog catalog, SweepListener listener) {
        super("Sweeping " + SweepFolder.stem(sweep.caseFile()));
        this.sweep = sweep;
        this.folder = folder;
        this.task = task;
        this.catalog = catalog;
        this.listener = listener;
    }

    /** How the job ended; ask once it has. */
    public SweepOutcome outcome() {
        return outcome;
    }

    @Override
    public boolean belongsTo(Object family) {
        return FAMILY.equals(family);
    }

    /** Only a fault in the program gives an error status. The {@link #outcome} tells all else. */
    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), TICKS);
        IProgressMonitor stop = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return monitor.isCanceled();
            }
        };
        try {
            outcome = new SweepExecution(sweep, folder, catalog, showing(monitor), stop).carryOut(task);
        } catch (InputException e) {
            outcome = new SweepOutcome.Refused(e.problems());
        } catch (OperationCanceledException e) {
            return Status.CANCEL_STATUS;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Status.CANCEL_STATUS;
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    /** The listener, with its progress shown on the monitor too. */
    private SweepListener showing(IProgressMonitor monitor) {
        return new SweepListener() {
            private int ticks;

            @Override
            public void log(String line) {
                listener.log(line);
            }

            @Override
            public void started(Point point, Path runFolder) {
                listener.started(point, runFolder);
            }

            @Override
            public void ended(Point point, PointStatus status) {
                listener.ended(point, status);
            }

            @Override
            public synchronized void progressed(double fraction, String text) {
                int more = Math.max(0, (int) (fraction * TICKS) - ticks);
                ticks += more;
                monitor.worked(more);
                monitor.subTask(text);
                listener.progressed(fraction, text);
            }
        };
    }
}
