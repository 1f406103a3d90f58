package org.whitneypic.workbench;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Adds Whitney's listeners to a workbench, whether that is its own product or any other Eclipse. */
public final class Startup implements IStartup, IWindowListener {
    @Override
    public void earlyStartup() {
        // The product's start script chooses Java's options, and there is no eclipse.ini.
        if (Platform.getBundle("org.whitneypic.application") == null) {
            VectorNotice.install();
        }
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> {
            workbench.addWindowListener(this);
            List.of(workbench.getWorkbenchWindows()).forEach(this::windowOpened);
        });
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(new PerspectiveGuide());
        StoredLayouts.follow(window);
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        // Only its opening matters.
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {
        // Only its opening matters.
    }

    @Override
    public void windowClosed(IWorkbenchWindow window) {
        // Its listeners go with it.
    }
}
