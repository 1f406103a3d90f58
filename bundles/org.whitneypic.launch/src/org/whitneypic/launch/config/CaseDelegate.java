package org.whitneypic.launch.config;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.sweep.SweepSession;

/** Launches a case or a sweep of it: has its edits saved, and starts it as the command does or tells why not. */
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
        Configurations.remember(configuration);
        boolean started = false;
        try {
            if (LaunchKind.of(configuration) == LaunchKind.SWEEP) {
                sweep(configuration, settings);
                return;
            }
            LaunchRequest request = settings.request();
            if (request.ranks() > 1) {
                CaseFiles.requireSaved(request.caseFile(), "the ranks read");
            }
            started = ((CaseLaunch) launch).start(request, SubMonitor.convert(monitor));
        } catch (InputException e) {
            new Refusal(configuration, settings, e.problems()).show();
        } catch (OperationCanceledException e) {
            monitor.setCanceled(true);
        } finally {
            if (!started) {
                Configurations.manager().removeLaunch(launch);
            }
        }
    }

    /** The sweep's job outlasts the launch. The Sweep and Progress views stop it. */
    private static void sweep(ILaunchConfiguration configuration, LaunchSettings settings)
            throws CoreException, InputException {
        SweepRequest request = SweepSettings.of(configuration).request();
        CaseFiles.requireSaved(request.sweep().caseFile(), "a sweep reads");
        SweepSession.start(
                request.sweep(),
                request.folder(),
                request.task(),
                problems -> new Refusal(configuration, settings, problems).show());
    }
}
