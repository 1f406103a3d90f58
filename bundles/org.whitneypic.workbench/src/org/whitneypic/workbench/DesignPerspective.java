package org.whitneypic.workbench;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleConstants;

/** The layout for editing. A wide window has room for a run's picture and charts beside the editor. */
public final class DesignPerspective implements IPerspectiveFactory {
    private static final int WIDE = 1600;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        boolean wide = isWide();
        addSidebar(layout, wide);
        if (wide) {
            addFields(layout.createFolder("fields", IPageLayout.RIGHT, 0.63f, editor));
            layout.createFolder("charts", IPageLayout.BOTTOM, 0.54f, "fields").addView(Ids.DIAGNOSTICS);
        }
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.79f, editor);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        bottom.addView(IPageLayout.ID_PROGRESS_VIEW);
        bottom.addView(IPageLayout.ID_PROP_SHEET);
        if (!wide) {
            addFields(bottom);
            bottom.addView(Ids.DIAGNOSTICS);
        }
    }

    /** Adds Fields, and beside it the place where Sweep opens. */
    static void addFields(IFolderLayout folder) {
        folder.addView(Ids.FIELDS);
        folder.addPlaceholder(Ids.SWEEP);
    }

    /** Whether the window, or the screen that it is about to fill, is wide enough for everything at once. */
    static boolean isWide() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        Shell shell = window == null ? null : window.getShell();
        return shell != null && shell.isVisible()
                ? shell.getSize().x >= WIDE
                : Display.getCurrent().getPrimaryMonitor().getClientArea().width >= WIDE;
    }

    /** Adds what both perspectives have: the cases and the runs at the left, the commands and shortcuts. */
    static void addSidebar(IPageLayout layout, boolean wide) {
        IFolderLayout cases =
                layout.createFolder("cases", IPageLayout.LEFT, wide ? 0.16f : 0.2f, layout.getEditorArea());
        cases.addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout runs = layout.createFolder("runs", IPageLayout.BOTTOM, 0.5f, "cases");
        runs.addView(Ids.RUNS);
        runs.addView(IPageLayout.ID_OUTLINE);
        layout.addActionSet(Ids.RUN_ACTIONS);
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        Ids.FIELDS,
                        Ids.DIAGNOSTICS,
                        Ids.RUNS,
                        Ids.SWEEP,
                        IPageLayout.ID_PROP_SHEET,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW,
                        IConsoleConstants.ID_CONSOLE_VIEW)
                .forEach(layout::addShowViewShortcut);
        List.of(Ids.NEW_CASE, Ids.NEW_EXAMPLE, "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
        List.of(Ids.DESIGN, Ids.RESULTS).forEach(layout::addPerspectiveShortcut);
    }
}
