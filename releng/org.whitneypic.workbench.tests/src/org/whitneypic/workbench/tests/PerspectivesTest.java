package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.whitneypic.runs.RunState;
import org.whitneypic.workbench.Ids;

/** Where the toolbar, the menu items and the keys of runs are, and where they are not. */
@InWorkbench
class PerspectivesTest {
    private static final String RUN_LAST = "org.eclipse.debug.ui.commands.RunLast";

    @Test
    void aForeignPerspectiveHasNoneOfThemYetTheKeyRunsACaseInItsEditor() throws Exception {
        show(Ids.RESULTS);
        awaitCommands(true);
        show(ForeignPerspective.ID);
        IPerspectiveDescriptor foreign = Ui.page().getPerspective();
        try {
            awaitCommands(false);
            assertFalse(List.of(Ui.page().getShowViewShortcuts()).contains(Ids.SWEEP));
            Ui.showView(IPageLayout.ID_PROJECT_EXPLORER);
            assertFalse(Ui.window()
                    .getService(ICommandService.class)
                    .getCommand(RUN_LAST)
                    .isHandled());
            Cases.open(Launching.cyclotron(3));
            Launching.await(Launching.start(() -> Ui.execute(RUN_LAST)), RunState.FINISHED);
        } finally {
            show(Ids.DESIGN);
            Ui.page().closePerspective(foreign, false, false);
        }
        awaitCommands(true);
    }

    private static void show(String perspective) throws WorkbenchException {
        PlatformUI.getWorkbench().showPerspective(perspective, Ui.window());
        Ui.settle();
    }

    /** Waits until the toolbar, the menu items and the keys are all there, or all gone. */
    static void awaitCommands(boolean there) {
        Shell shell = Ui.window().getShell();
        Ui.waitUntil(
                "the toolbar is there: " + there,
                () -> there
                        == Widgets.all(shell, ToolBar.class).stream()
                                .flatMap(bar -> Arrays.stream(bar.getItems()))
                                .anyMatch(tool ->
                                        String.valueOf(tool.getToolTipText()).startsWith("Run the selected")));
        Ui.waitUntil(
                "the menu has Pause: " + there,
                () -> there
                        == Widgets.items(shell.getMenuBar()).stream()
                                .flatMap(title -> Widgets.items(title.getMenu()).stream())
                                .anyMatch(item -> Widgets.shown(item.getText()).equals("Pause")));
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        for (String key : List.of("F6", "F7", "F8", "M1+F2")) {
            Ui.waitUntil(key + " is bound: " + there, () -> there == keys.isPerfectMatch(KeySequence.getInstance(key)));
        }
    }
}
