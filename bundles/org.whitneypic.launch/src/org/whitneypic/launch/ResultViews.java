package org.whitneypic.launch;

import java.util.List;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The views that show the chosen run. */
public final class ResultViews {
    private static final List<String> IDS = List.of("org.whitneypic.views.diagnostics", "org.whitneypic.views.fields");

    private ResultViews() {}

    /** Opens or uncovers those that are installed, and leaves the focus where it is. */
    public static void bringForward(IWorkbenchPage page) {
        for (String id : IDS) {
            try {
                if (PlatformUI.getWorkbench().getViewRegistry().find(id) != null) {
                    page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
                }
            } catch (PartInitException e) {
                Ui.report(e);
            }
        }
    }
}
