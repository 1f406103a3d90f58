package org.whitneypic.launch.commands;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.whitneypic.launch.sweep.SweepSession;
import org.whitneypic.runs.Controls;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.simulation.SimulationJob;
import org.whitneypic.sweep.SweepJob;

/**
 * Asks before the workbench closes over runs that are going on. They are stopped only once it has closed, since an
 * editor's question may yet keep it open.
 */
public final class ClosingGuard implements IWorkbenchListener {
    private static final ClosingGuard INSTANCE = new ClosingGuard();

    private ClosingGuard() {}

    /** Calling it again changes nothing. */
    public static void install() {
        PlatformUI.getWorkbench().addWorkbenchListener(INSTANCE);
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        List<String> live = Stream.concat(
                        Runs.shared().list().stream()
                                .filter(run -> run.controls().isPresent())
                                .map(Run::name),
                        SweepSession.all().stream()
                                .filter(SweepSession::isGoing)
                                .map(SweepSession::name))
                .toList();
        if (forced || live.isEmpty()) {
            return true;
        }
        String names = String.join(", ", live);
        String message = live.size() == 1
                ? names + " has not finished. Exiting stops it, and keeps its results so far."
                : live.size() + " runs have not finished: " + names
                        + ". Exiting stops them, and keeps their results so far.";
        return 0
                == MessageDialog.open(
                        MessageDialog.QUESTION,
                        workbench.getModalDialogShellProvider().getShell(),
                        "Exit Whitney",
                        message,
                        SWT.NONE,
                        "&Stop and Exit",
                        IDialogConstants.CANCEL_LABEL);
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        Runs.shared().list().stream().flatMap(run -> run.controls().stream()).forEach(Controls::stop);
        Job.getJobManager().cancel(SweepJob.FAMILY);
        try {
            Job.getJobManager().join(SweepJob.FAMILY, null);
            Job.getJobManager().join(SimulationJob.FAMILY, null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
