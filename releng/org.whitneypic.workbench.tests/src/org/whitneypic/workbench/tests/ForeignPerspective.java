package org.whitneypic.workbench.tests;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Stands for a perspective of another tool in the user's own Eclipse. */
public final class ForeignPerspective implements IPerspectiveFactory {
    static final String ID = "org.whitneypic.workbench.tests.foreign";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.2f, layout.getEditorArea());
    }
}
