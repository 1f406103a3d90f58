package org.whitneypic.launch.commands;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.whitneypic.launch.Dialogs;
import org.whitneypic.launch.Stopping;
import org.whitneypic.launch.sweep.SweepSession;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;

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
        return Dialogs.confirm(
                workbench.getModalDialogShellProvider().getShell(), "Exit Whitney", message, "&Stop and Exit");
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        Stopping.everything(new NullProgressMonitor());
    }
}
