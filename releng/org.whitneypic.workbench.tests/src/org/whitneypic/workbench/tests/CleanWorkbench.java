package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveRegistry;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.workbench.Ids;

/** Tidies the workbench around each test, and looks at what the test left behind. */
final class CleanWorkbench implements BeforeEachCallback, AfterTestExecutionCallback {
    private final Queue<IStatus> logged = new ConcurrentLinkedQueue<>();
    private final ILogListener listener = (status, _) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };
    private Leaks leaks = Leaks.fromNow();

    @Override
    public void beforeEach(ExtensionContext context) {
        Platform.addLogListener(listener);
        Ui.page().closeAllEditors(false);
        Ui.page()
                .setPerspective(
                        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Ids.DESIGN));
        leaks = Leaks.fromNow();
        Ui.page().resetPerspective();
        Ui.window().getShell().forceActive();
        Ui.settle();
    }

    /** This comes before a test's temporary folder is deleted, into which a run may still be writing. */
    @Override
    public void afterTestExecution(ExtensionContext context) throws CoreException {
        try {
            if (context.getExecutionException().isPresent()) {
                Ui.screenshot(context.getRequiredTestClass().getSimpleName() + "."
                        + context.getRequiredTestMethod().getName());
            }
            tidy();
            List<String> leaked = leaks.find();
            assertAll(
                    () -> assertEquals(List.of(), leaked, "SWT resources that were not disposed of"),
                    () -> assertEquals(List.of(), List.copyOf(logged), "the error log"));
        } finally {
            Platform.removeLogListener(listener);
            logged.clear();
        }
    }

    private static void tidy() throws CoreException {
        Ui.dialogs().forEach(Shell::close);
        List<Run> runs = Runs.shared().list();
        runs.forEach(run -> run.controls().ifPresent(controls -> controls.stop()));
        Ui.waitUntil(
                "the runs have ended",
                () -> runs.stream().allMatch(run -> run.controls().isEmpty()));
        IWorkbenchPage page = Ui.page();
        page.closeAllEditors(false);
        IPerspectiveRegistry perspectives = PlatformUI.getWorkbench().getPerspectiveRegistry();
        page.setPerspective(perspectives.findPerspectiveWithId(Ids.DESIGN));
        page.closePerspective(perspectives.findPerspectiveWithId(Ids.RESULTS), false, false);
        Arrays.stream(page.getViewReferences())
                .filter(view -> view.getId().startsWith("org.whitneypic."))
                .forEach(page::hideView);
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            project.delete(true, true, null);
        }
        Runs.shared().list().forEach(Runs.shared()::forget);
        for (ILaunchConfiguration each :
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
            each.delete();
        }
        Ui.settle();
    }
}
