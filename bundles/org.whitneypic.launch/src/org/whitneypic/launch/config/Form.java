package org.whitneypic.launch.config;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.widgets.Control;

/** The widgets of a launch tab. */
interface Form {
    Control control();

    Settings settings();

    void show(ILaunchConfiguration configuration) throws CoreException;

    /** Lists what the case has to choose from, and keeps what has been chosen. */
    void offer(CaseOutline outline);
}
