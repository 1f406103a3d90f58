package org.whitneypic.launch.config;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;

/** The tabs of a case's launch configuration. The platform's Common tab is about processes, so it is left out. */
public final class CaseTabGroup extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(new CaseTab(LaunchKind.CASE));
    }
}
