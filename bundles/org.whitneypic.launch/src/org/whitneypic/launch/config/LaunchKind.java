package org.whitneypic.launch.config;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.whitneypic.launch.Icon;

/** The types of launch configuration. */
enum LaunchKind {
    CASE("org.whitneypic.launch.case", "Case", Icon.RUN),
    SWEEP("org.whitneypic.launch.sweep", "Sweep", Icon.SWEEP);

    private final String id;
    private final String label;
    private final Icon icon;

    LaunchKind(String id, String label, Icon icon) {
        this.id = id;
        this.label = label;
        this.icon = icon;
    }

    String label() {
        return label;
    }

    Icon icon() {
        return icon;
    }

    static LaunchKind of(ILaunchConfiguration configuration) throws CoreException {
        return SWEEP.id.equals(configuration.getType().getIdentifier()) ? SWEEP : CASE;
    }

    ILaunchConfigurationType type() {
        return Configurations.manager().getLaunchConfigurationType(id);
    }

    Settings read(ILaunchConfiguration configuration) throws CoreException {
        return this == SWEEP ? SweepSettings.of(configuration) : LaunchSettings.of(configuration);
    }

    /** Those of a new configuration. */
    Settings plain(String caseFile, String run) {
        LaunchSettings common = LaunchSettings.plain(caseFile, run);
        return this == SWEEP ? SweepSettings.plain(common) : common;
    }

    /** A name for a new configuration, which no other has. */
    String freshName(Path file, String run) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.wpic$", "");
        String detail = this == SWEEP ? "sweep" : run;
        return Configurations.manager()
                .generateLaunchConfigurationName(detail.isEmpty() ? stem : stem + " - " + detail);
    }
}
