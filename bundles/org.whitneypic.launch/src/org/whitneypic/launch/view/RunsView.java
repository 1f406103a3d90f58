package org.whitneypic.launch.view;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Lists live and stored runs, newest first. The selected one is the one that the other views show. */
public final class RunsView extends ViewPart {
    private Runnable focus = () -> {};

    @Override
    public void createPartControl(Composite parent) {
        var list = new RunList(parent);
        focus = list::setFocus;
        getSite().setSelectionProvider(list.viewer());
        new RunActions(getViewSite(), list.viewer()).install();
        var finder = new RunFinder();
        parent.addDisposeListener(event -> finder.end());
        finder.schedule();
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
