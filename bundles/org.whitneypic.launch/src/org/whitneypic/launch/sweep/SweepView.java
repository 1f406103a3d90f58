package org.whitneypic.launch.sweep;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.whitneypic.launch.ResultViews;
import org.whitneypic.launch.Ui;
import org.whitneypic.workbench.Ids;

/** Shows a sweep: how far it is, its plot and its table. */
public final class SweepView extends ViewPart {
    private @Nullable SweepPage page;

    /** Brings the view forward on a session, in the perspective that has room for it. */
    static void show(IWorkbenchPage page, SweepSession session) {
        ResultViews.makeRoom(page);
        try {
            if (page.showView(Ids.SWEEP) instanceof SweepView view && view.page != null) {
                view.page.show(session);
            }
        } catch (PartInitException e) {
            Ui.report(e);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new SweepPage(parent, getViewSite());
    }

    @Override
    public void setFocus() {
        if (page != null) {
            page.setFocus();
        }
    }
}
