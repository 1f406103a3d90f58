package org.whitneypic.workbench;

import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Adds Whitney's listeners to a workbench, whether that is its own product or any other Eclipse. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        // The product's start script chooses Java's options, and there is no eclipse.ini.
        if (Platform.getBundle("org.whitneypic.application") == null) {
            VectorNotice.install();
        }
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> PerspectiveGuide.install(workbench));
    }
}
