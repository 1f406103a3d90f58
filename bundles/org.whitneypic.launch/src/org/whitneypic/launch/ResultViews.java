package org.whitneypic.launch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** The views that show the chosen run. */
public final class ResultViews {
    private static final String PERSPECTIVE = "org.whitneypic.workbench.results";
    private static final List<String> IDS = List.of("org.whitneypic.views.diagnostics", "org.whitneypic.views.fields");

    private ResultViews() {}

    /** Opens or uncovers them. Where one covers the other, it goes to the perspective that has room for both. */
    public static void bringForward(IWorkbenchPage page) {
        IWorkbench workbench = page.getWorkbenchWindow().getWorkbench();
        try {
            for (String id : IDS) {
                if (workbench.getViewRegistry().find(id) != null) {
                    page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
                }
            }
        } catch (PartInitException e) {
            Ui.report(e);
        }
        if (!IDS.stream().map(page::findView).filter(Objects::nonNull).allMatch(page::isPartVisible)) {
            Optional.ofNullable(workbench.getPerspectiveRegistry().findPerspectiveWithId(PERSPECTIVE))
                    .ifPresent(page::setPerspective);
        }
    }
}
