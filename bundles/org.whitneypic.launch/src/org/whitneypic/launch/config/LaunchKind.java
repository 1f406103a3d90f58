package org.whitneypic.launch.config;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;

/** The types of launch configuration. */
enum LaunchKind {
    CASE("org.whitneypic.launch.case"),
    SWEEP("org.whitneypic.launch.sweep");

    private final String id;

    LaunchKind(String id) {
        this.id = id;
    }

    static LaunchKind of(ILaunchConfiguration configuration) throws CoreException {
        return SWEEP.id.equals(configuration.getType().getIdentifier()) ? SWEEP : CASE;
    }

    ILaunchConfigurationType type() {
        return Launches.manager().getLaunchConfigurationType(id);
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
        return Launches.manager().generateLaunchConfigurationName(detail.isEmpty() ? stem : stem + " - " + detail);
    }
}
