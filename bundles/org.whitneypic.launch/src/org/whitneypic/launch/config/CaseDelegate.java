package org.whitneypic.launch.config;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.simulation.PreparedRun;

/** Launches a case: has its edits saved, prepares the run as the command does, and starts it or tells why not. */
public final class CaseDelegate extends LaunchConfigurationDelegate {
    @Override
    public ILaunch getLaunch(ILaunchConfiguration configuration, String mode) {
        return new CaseLaunch(configuration, mode);
    }

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    /** The platform offers to save the editors of these projects, or all editors if there are none. */
    @Override
    protected IProject @Nullable [] getBuildOrder(ILaunchConfiguration configuration, String mode)
            throws CoreException {
        return LaunchSettings.of(configuration)
                .casePath()
                .flatMap(CaseFiles::resource)
                .map(file -> new IProject[] {file.getProject()})
                .orElse(null);
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.of(configuration);
        Launches.remember(configuration);
        boolean started = false;
        try {
            LaunchRequest request = settings.request();
            SubMonitor progress = SubMonitor.convert(monitor);
            PreparedRun prepared = request.prepare(progress);
            if (!progress.isCanceled() && !PlatformUI.getWorkbench().isClosing()) {
                ((CaseLaunch) launch).start(request, prepared);
                started = true;
            }
        } catch (InputException e) {
            new Refusal(configuration, settings, e.problems()).show();
        } catch (OperationCanceledException e) {
            monitor.setCanceled(true);
        } finally {
            if (!started) {
                Launches.manager().removeLaunch(launch);
            }
        }
    }
}
