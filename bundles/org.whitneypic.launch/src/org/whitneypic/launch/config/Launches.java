package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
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
import org.whitneypic.io.InputException;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.Icon;
import org.whitneypic.launch.Ui;
import org.whitneypic.model.pic.RunConfiguration;

/** Finds, makes and starts the launch configurations of cases and sweeps. */
public final class Launches {
    private static final String RECENT = "recentLaunches";
    private static final int MOST_RECENT = 50;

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

    /** Every configuration, the one that was launched last in front. */
    public static List<ILaunchConfiguration> all() throws CoreException {
        List<String> oldestFirst = recent().toList().reversed();
        List<ILaunchConfiguration> found = new ArrayList<>();
        for (LaunchKind kind : LaunchKind.values()) {
            found.addAll(List.of(manager().getLaunchConfigurations(kind.type())));
        }
        return found.stream()
                .sorted(Comparator.<ILaunchConfiguration>comparingInt(each -> -oldestFirst.indexOf(each.getName()))
                        .thenComparing(ILaunchConfiguration::getName))
                .toList();
    }

    /** The configuration of a case that was launched last, or a new one. A name narrows the choice to that run. */
    static ILaunchConfiguration forCase(Path file, Optional<String> run) throws CoreException {
        for (ILaunchConfiguration configuration : of(LaunchKind.CASE, file)) {
            String own = LaunchSettings.of(configuration).run();
            if (run.isEmpty() || run.get().equals(own) || (own.isEmpty() && isFirstRun(file, run.get()))) {
                return configuration;
            }
        }
        return create(LaunchKind.CASE, file, run.orElse(""));
    }

    private static ILaunchConfiguration create(LaunchKind kind, Path file, String run) throws CoreException {
        ILaunchConfigurationWorkingCopy fresh = kind.type().newInstance(null, kind.freshName(file, run));
        fill(fresh, kind.plain(file.toString(), run));
        return fresh.doSave();
    }

    /** Opens the Run Configurations dialog on a sweep of the case in view, or else of the case that ran last. */
    public static void editSweep(IWorkbenchWindow window) {
        try {
            Optional<Path> file = Optional.ofNullable(window.getActivePage()).flatMap(Launches::caseInView);
            if (file.isEmpty() && !all().isEmpty()) {
                file = LaunchSettings.of(all().getFirst()).casePath();
            }
            if (file.isPresent()) {
                editSweep(window, file.get());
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

    /** Opens it on the case's sweep that was launched last, or on a new one. */
    private static void editSweep(IWorkbenchWindow window, Path file) throws CoreException {
        List<ILaunchConfiguration> known = of(LaunchKind.SWEEP, file);
        edit(
                window.getShell(),
                Optional.of(
                        known.isEmpty()
                                ? create(
                                        LaunchKind.SWEEP,
                                        file,
                                        runInEditor(window, file).orElse(""))
                                : known.getFirst()));
    }

    /** The configuration {@link #forCase for the case} in view. With no case in view, the one launched last. */
    public static Optional<ILaunchConfiguration> inView(IWorkbenchWindow window, Optional<String> run)
            throws CoreException {
        Optional<Path> file = Optional.ofNullable(window.getActivePage()).flatMap(Launches::caseInView);
        return file.isPresent()
                ? Optional.of(forCase(file.get(), run.or(() -> runInEditor(window, file.get()))))
                : all().stream().findFirst();
    }

    /** The run that is chosen in the editor on top, if that shows the given case. */
    private static Optional<String> runInEditor(IWorkbenchWindow window, Path file) {
        return Optional.ofNullable(window.getActivePage().getActiveEditor())
                .filter(editor -> CaseFiles.of(editor.getEditorInput()).equals(Optional.of(file)))
                .map(editor -> editor.getAdapter(RunConfiguration.class))
                .map(RunConfiguration::getName);
    }

    /** The picture of a configuration's kind. */
    public static Icon icon(ILaunchConfiguration configuration) {
        try {
            return LaunchKind.of(configuration) == LaunchKind.SWEEP ? Icon.SWEEP : Icon.RUN;
        } catch (CoreException unreadable) {
            return Icon.FAILED;
        }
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

    private static List<ILaunchConfiguration> of(LaunchKind kind, Path file) throws CoreException {
        List<ILaunchConfiguration> matching = new ArrayList<>();
        for (ILaunchConfiguration configuration : all()) {
            if (LaunchKind.of(configuration) == kind
                    && LaunchSettings.of(configuration).casePath().equals(Optional.of(file))) {
                matching.add(configuration);
            }
        }
        return matching;
    }

    static void fill(ILaunchConfigurationWorkingCopy configuration, Settings settings) {
        settings.writeTo(configuration);
        configuration.setMappedResources(
                settings.casePath().flatMap(CaseFiles::resource).stream().toArray(IResource[]::new));
    }

    static synchronized void remember(ILaunchConfiguration launched) {
        preferences()
                .put(
                        RECENT,
                        Stream.concat(Stream.of(launched.getName()), recent())
                                .distinct()
                                .limit(MOST_RECENT)
                                .collect(Collectors.joining("\n")));
    }

    static ILaunchManager manager() {
        return DebugPlugin.getDefault().getLaunchManager();
    }

    private static boolean isFirstRun(Path file, String name) {
        try {
            return CaseOutline.read(file).runs().keySet().stream().limit(1).anyMatch(name::equals);
        } catch (InputException toldByTheLaunch) {
            return true;
        }
    }

    private static Stream<String> recent() {
        return preferences().get(RECENT, "").lines();
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.whitneypic.launch");
    }
}
