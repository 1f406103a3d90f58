package org.whitneypic.launch;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** Reaches the workbench from any thread. */
public final class Ui {
    private Ui() {}

    /** Does something on the UI thread, unless the workbench has closed by then. */
    public static void later(Runnable work) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        IWorkbench workbench = PlatformUI.getWorkbench();
        Display display = workbench.getDisplay();
        if (!workbench.isClosing() && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!workbench.isClosing()) {
                    work.run();
                }
            });
        }
    }

    /** Does something {@link #later} in the active window. */
    public static void onPage(Consumer<IWorkbenchPage> work) {
        later(() -> page().ifPresent(work));
    }

    /** The active window's page. For the UI thread. */
    public static Optional<IWorkbenchPage> page() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage);
    }

    /** Shows and logs a failure of the platform. */
    public static void report(CoreException failure) {
        StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
}
