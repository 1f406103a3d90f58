package org.whitneypic.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;

/** The layout for watching: a run's picture and charts side by side, in the editor's place. */
public final class ResultsPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        DesignPerspective.addSidebar(layout, DesignPerspective.isWide());
        DesignPerspective.addFields(layout.createFolder("fields", IPageLayout.BOTTOM, 0.4f, layout.getEditorArea()));
        layout.createFolder("charts", IPageLayout.RIGHT, 0.54f, "fields").addView(Ids.DIAGNOSTICS);
        IFolderLayout log = layout.createFolder("log", IPageLayout.BOTTOM, 0.74f, "charts");
        log.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        log.addView(IPageLayout.ID_PROGRESS_VIEW);
        log.addView(IPageLayout.ID_PROBLEM_VIEW);
        log.addPlaceholder(IPageLayout.ID_PROP_SHEET);
        layout.setEditorAreaVisible(false);
    }
}
