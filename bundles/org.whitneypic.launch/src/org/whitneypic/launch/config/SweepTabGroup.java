package org.whitneypic.launch.config;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;

/** The one tab of a sweep's launch configuration. */
public final class SweepTabGroup extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(new CaseTab(LaunchKind.SWEEP));
    }
}
