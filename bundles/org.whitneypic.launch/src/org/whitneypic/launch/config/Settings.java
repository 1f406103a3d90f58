package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.whitneypic.io.InputException;

/** What a launch configuration of either kind holds, as it was typed. */
sealed interface Settings permits LaunchSettings, SweepSettings {
    /** The case file, if the text is a whole path. */
    Optional<Path> casePath();

    void writeTo(ILaunchConfigurationWorkingCopy configuration);

    /** Refuses what is wrong with the texts, without looking at any file. */
    void check() throws InputException;

    /** Why they do not fit the case, the folder or the machine, if they do not. This reads the disk. */
    Optional<String> objection(CaseOutline outline) throws InputException;
}
