package org.whitneypic.workbench;

import java.util.List;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;

/**
 * Gives Whitney's perspectives the commands of runs, which a layout stored by an earlier release lacks. The platform
 * leaves them off where the user has turned them off.
 */
final class StoredLayouts extends PerspectiveAdapter {
    private StoredLayouts() {}

    static void follow(IWorkbenchWindow window) {
        var layouts = new StoredLayouts();
        window.addPerspectiveListener(layouts);
        IWorkbenchPage page = window.getActivePage();
        if (page != null && page.getPerspective() != null) {
            layouts.perspectiveActivated(page, page.getPerspective());
        }
    }

    @Override
    public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
        if (List.of(Ids.DESIGN, Ids.RESULTS).contains(perspective.getId())) {
            page.showActionSet(Ids.RUN_ACTIONS);
        }
    }
}
