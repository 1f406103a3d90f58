package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.model.pic.RunConfiguration;

/** Finds, makes and starts the launch configurations of cases. */
public final class Launches {
    private static final String TYPE = "org.whitneypic.launch.case";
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
        return Arrays.stream(manager().getLaunchConfigurations(type()))
                .sorted(Comparator.<ILaunchConfiguration>comparingInt(each -> -oldestFirst.indexOf(each.getName()))
                        .thenComparing(ILaunchConfiguration::getName))
                .toList();
    }

    /** The configuration of a case that was launched last, or a new one. A name narrows the choice to that run. */
    static ILaunchConfiguration forCase(Path file, Optional<String> run) throws CoreException {
        for (ILaunchConfiguration configuration : of(file)) {
            String own = LaunchSettings.of(configuration).run();
            if (run.isEmpty() || run.get().equals(own) || (own.isEmpty() && isFirstRun(file, run.get()))) {
                return configuration;
            }
        }
        ILaunchConfigurationWorkingCopy fresh = type().newInstance(null, freshName(file, run.orElse("")));
        fill(fresh, LaunchSettings.plain(file.toString(), run.orElse("")));
        return fresh.doSave();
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

    /** Offers to save edits, and starts the run in the background. */
    public static void launch(ILaunchConfiguration configuration) {
        DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
    }

    /** Opens the Run Configurations dialog, on a configuration or else on their type. */
    public static void edit(Shell shell, Optional<ILaunchConfiguration> configuration) {
        var selection = new StructuredSelection(configuration.isPresent() ? configuration.get() : type());
        DebugUITools.openLaunchConfigurationDialogOnGroup(shell, selection, IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    }

    private static List<ILaunchConfiguration> of(Path file) throws CoreException {
        List<ILaunchConfiguration> matching = new ArrayList<>();
        for (ILaunchConfiguration configuration : all()) {
            if (LaunchSettings.of(configuration).casePath().equals(Optional.of(file))) {
                matching.add(configuration);
            }
        }
        return matching;
    }

    static void fill(ILaunchConfigurationWorkingCopy configuration, LaunchSettings settings) {
        settings.writeTo(configuration);
        configuration.setMappedResources(
                settings.casePath().flatMap(CaseFiles::resource).stream().toArray(IResource[]::new));
    }

    static String freshName(Path file, String run) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.wpic$", "");
        return manager().generateLaunchConfigurationName(run.isEmpty() ? stem : stem + " - " + run);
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

    private static ILaunchConfigurationType type() {
        return manager().getLaunchConfigurationType(TYPE);
    }
}
