package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.Icon;
import org.whitneypic.launch.Remembered;

/** Finds and makes the launch configurations of cases and sweeps, and remembers which were launched last. */
public final class Configurations {
    private Configurations() {}

    /** Every configuration, the one that was launched last in front. */
    public static List<ILaunchConfiguration> all() throws CoreException {
        List<String> oldestFirst = Remembered.LAUNCHES.entries().toList().reversed();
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

    /** The case's sweep that was launched last, or a new one of this run. */
    static ILaunchConfiguration forSweep(Path file, String run) throws CoreException {
        List<ILaunchConfiguration> known = of(LaunchKind.SWEEP, file);
        return known.isEmpty() ? create(LaunchKind.SWEEP, file, run) : known.getFirst();
    }

    private static ILaunchConfiguration create(LaunchKind kind, Path file, String run) throws CoreException {
        ILaunchConfigurationWorkingCopy fresh = kind.type().newInstance(null, kind.freshName(file, run));
        fill(fresh, kind.plain(file.toString(), run));
        return fresh.doSave();
    }

    /** The picture of a configuration's kind. */
    public static Icon icon(ILaunchConfiguration configuration) {
        try {
            return LaunchKind.of(configuration).icon();
        } catch (CoreException unreadable) {
            return Icon.FAILED;
        }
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
        Remembered.LAUNCHES.keep(Stream.concat(Stream.of(launched.getName()), Remembered.LAUNCHES.entries()));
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
}
