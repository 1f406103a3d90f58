package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.Ui;
import org.whitneypic.model.pic.RunConfiguration;

/** Starts or edits the launch configuration that the user means, by what is in view. */
public final class Launches {
    private Launches() {}

    /** The case that is selected in the active view, or else the one in the editor that is on top. */
    static Optional<Path> caseInView(IWorkbenchPage page) {
        Optional<Path> selected = page.getSelection() instanceof IStructuredSelection selection
                ? CaseFiles.of(selection.getFirstElement())
                : Optional.empty();
        return selected.or(() -> Optional.ofNullable(page.getActiveEditor())
                .map(IEditorPart::getEditorInput)
                .flatMap(CaseFiles::of));
    }

    /** Opens the Run Configurations dialog on a sweep of the case in view, or else of the case that ran last. */
    public static void editSweep(IWorkbenchWindow window) {
        try {
            Optional<Path> file = Optional.ofNullable(window.getActivePage()).flatMap(Launches::caseInView);
            List<ILaunchConfiguration> all = Configurations.all();
            if (file.isEmpty() && !all.isEmpty()) {
                file = LaunchSettings.of(all.getFirst()).casePath();
            }
            if (file.isPresent()) {
                String run = runInEditor(window, file.get()).orElse("");
                edit(window.getShell(), Optional.of(Configurations.forSweep(file.get(), run)));
            } else {
                MessageDialog.openInformation(
                        window.getShell(),
                        "Nothing to Sweep",
                        "Open a case, or select one in the Project Explorer, first.");
            }
        } catch (CoreException e) {
            Ui.report(e);
        }
    }

    /** The configuration of the case in view. With no case in view, the one launched last. */
    public static Optional<ILaunchConfiguration> inView(IWorkbenchWindow window, Optional<String> run)
            throws CoreException {
        Optional<Path> file = Optional.ofNullable(window.getActivePage()).flatMap(Launches::caseInView);
        return file.isPresent()
                ? Optional.of(Configurations.forCase(file.get(), run.or(() -> runInEditor(window, file.get()))))
                : Configurations.all().stream().findFirst();
    }

    /** The run that is chosen in the editor on top, if that shows the given case. */
    private static Optional<String> runInEditor(IWorkbenchWindow window, Path file) {
        return Optional.ofNullable(window.getActivePage().getActiveEditor())
                .filter(editor -> CaseFiles.of(editor.getEditorInput()).equals(Optional.of(file)))
                .map(editor -> editor.getAdapter(RunConfiguration.class))
                .map(RunConfiguration::getName);
    }

    /** Offers to save edits, and starts the run in the background. */
    public static void launch(ILaunchConfiguration configuration) {
        DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
    }

    /** Opens the Run Configurations dialog, on a configuration or else on their type. */
    public static void edit(Shell shell, Optional<ILaunchConfiguration> configuration) {
        var selection =
                new StructuredSelection(configuration.isPresent() ? configuration.get() : LaunchKind.CASE.type());
        DebugUITools.openLaunchConfigurationDialogOnGroup(shell, selection, IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    }
}
