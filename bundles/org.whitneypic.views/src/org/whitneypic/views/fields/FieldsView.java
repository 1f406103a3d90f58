package org.whitneypic.views.fields;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Shows the chosen run's fields and particles. */
public final class FieldsView extends ViewPart {
    private @Nullable FieldsPanel panel;

    @Override
    public void createPartControl(Composite parent) {
        panel = new FieldsPanel(this, parent, getViewSite().getActionBars().getToolBarManager());
    }

    @Override
    public void setFocus() {
        if (panel != null) {
            panel.setFocus();
        }
    }
}
