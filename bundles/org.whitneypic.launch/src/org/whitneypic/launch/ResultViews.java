package org.whitneypic.launch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** The views that show the chosen run. */
public final class ResultViews {
    private static final String PERSPECTIVE = "org.whitneypic.workbench.results";
    private static final List<String> IDS = List.of("org.whitneypic.views.diagnostics", "org.whitneypic.views.fields");

    private ResultViews() {}

    /** Opens or uncovers them. Where one would cover the other, it goes to the perspective that has room for both. */
    public static void bringForward(IWorkbenchPage page) {
        IWorkbench workbench = page.getWorkbenchWindow().getWorkbench();
        if (shareAStack(page)) {
            Optional.ofNullable(workbench.getPerspectiveRegistry().findPerspectiveWithId(PERSPECTIVE))
                    .ifPresent(page::setPerspective);
        }
        try {
            for (String id : IDS) {
                if (workbench.getViewRegistry().find(id) != null) {
                    page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
                }
            }
        } catch (PartInitException e) {
            Ui.report(e);
        }
    }

    /** A stack lists only views that have been created, which finding them does. */
    private static boolean shareAStack(IWorkbenchPage page) {
        IViewPart first = page.findView(IDS.getFirst());
        IViewPart last = page.findView(IDS.getLast());
        IViewPart[] stack = first == null || last == null ? null : page.getViewStack(first);
        return stack != null && Arrays.asList(stack).contains(last);
    }
}
