package org.whitneypic.workbench.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.whitneypic.workbench.Failures;

/** Opens files in their editors, and shows them in the Project Explorer. */
public final class Opener {
    private Opener() {}

    /** Opens files from any folder, soon and in this order. Any thread may call this. */
    public static void open(List<Path> files) {
        Job.createSystem("Opening files", _ -> {
                    for (Path file : files) {
                        try {
                            IFile found = WorkspaceFiles.of(file);
                            Display.getDefault().asyncExec(() -> open(found));
                        } catch (CoreException | IOException failure) {
                            Failures.show("Cannot open " + file, failure);
                        }
                    }
                })
                .schedule();
    }

    /** Opens a file now, on the UI thread, and says whether that worked. */
    public static boolean open(IFile file) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow window = Stream.concat(
                        Stream.ofNullable(workbench.getActiveWorkbenchWindow()),
                        Stream.of(workbench.getWorkbenchWindows()))
                .findFirst()
                .orElse(null);
        if (window == null || window.getActivePage() == null) {
            return false;
        }
        try {
            BasicNewResourceWizard.selectAndReveal(file, window);
            IDE.openEditor(window.getActivePage(), file);
            return true;
        } catch (PartInitException failure) {
            Failures.show("Cannot open " + file.getName(), failure);
            return false;
        }
    }
}
