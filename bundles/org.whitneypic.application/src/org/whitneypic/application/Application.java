package org.whitneypic.application;

import java.io.IOException;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display.setAppName("Whitney");
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            // Otherwise SWT complains on the terminal that it finds no session manager.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError failure) {
            System.err.println("whitney: the workbench cannot open a window on the display \""
                    + Objects.requireNonNullElse(System.getenv("DISPLAY"), "")
                    + "\". Check that it is running and that you may use it, or work without one: whitney --help");
            return 1;
        }
        try {
            if (!Platform.getInstanceLocation().lock()) {
                System.err.println("whitney: another Eclipse has this workspace open. Close it, or set"
                        + " WHITNEY_WORKSPACE to another folder.");
                return 1;
            }
            return switch (PlatformUI.createAndRunWorkbench(display, new Advisor())) {
                case PlatformUI.RETURN_OK -> EXIT_OK;
                case PlatformUI.RETURN_RESTART -> EXIT_RESTART;
                default -> 1;
            };
        } finally {
            display.dispose();
            // After a restart this process lives on, while the next one needs the workspace.
            Platform.getInstanceLocation().release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
