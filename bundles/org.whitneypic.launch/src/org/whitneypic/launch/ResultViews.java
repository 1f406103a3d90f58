package org.whitneypic.launch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.whitneypic.workbench.Ids;

/** The views that show the chosen run. */
public final class ResultViews {
    private static final List<String> IDS = List.of(Ids.DIAGNOSTICS, Ids.FIELDS);

    private ResultViews() {}

    /** Opens or uncovers them. Where one would cover the other, it goes to the perspective that has room for both. */
    public static void bringForward(IWorkbenchPage page) {
        List<IViewPart> before = Arrays.stream(page.getViewReferences())
                .map(view -> view.getView(false))
                .filter(view -> view != null && page.isPartVisible(view))
                .toList();
        if (!uncover(page)) {
            // Only trying tells: the page's list of a stack is unreliable for views that two perspectives share.
            before.forEach(page::bringToTop);
            makeRoom(page);
            if (!uncover(page)) {
                // A view is never uncovered at the cost of the active one, such as Sweep, unless it takes the focus.
                Optional.ofNullable(page.findView(Ids.FIELDS)).ifPresent(page::activate);
            }
        }
    }

    /** Goes to the perspective that has the most room for results. */
    public static void makeRoom(IWorkbenchPage page) {
        page.setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Ids.RESULTS));
    }

    /** Says whether all are in sight afterwards. */
    private static boolean uncover(IWorkbenchPage page) {
        List<IViewPart> shown = new ArrayList<>();
        try {
            for (String id : IDS) {
                shown.add(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
            }
        } catch (PartInitException e) {
            Ui.report(e);
        }
        return shown.stream().allMatch(page::isPartVisible);
    }
}
