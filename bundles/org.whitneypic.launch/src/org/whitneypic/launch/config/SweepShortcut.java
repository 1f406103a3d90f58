package org.whitneypic.launch.config;

import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.whitneypic.launch.Ui;

/** Run As, for a sweep. It opens the configuration, since a sweep needs its values. */
public final class SweepShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        edit();
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        edit();
    }

    private static void edit() {
        Ui.onPage(page -> Launches.editSweep(page.getWorkbenchWindow()));
    }
}
