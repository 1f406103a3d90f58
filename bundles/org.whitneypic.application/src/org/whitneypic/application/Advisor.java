package org.whitneypic.application;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.whitneypic.launch.Stopping;
import org.whitneypic.workbench.Ids;
import org.whitneypic.workbench.ReadOnlyPage;
import org.whitneypic.workbench.files.Opener;
import org.whitneypic.workbench.files.WorkspaceFiles;

/** What happens as the workbench starts and ends. */
final class Advisor extends WorkbenchAdvisor {
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);

    private final Thread onSignal = new Thread(Advisor::leaveInOrder, "Whitney stop");
    private Optional<Inbox> inbox = Optional.empty();

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        IdeImages.declare(configurer);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Ids.DESIGN;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        Runtime.getRuntime().addShutdownHook(onSignal);
        inbox = Optional.ofNullable(System.getProperty("whitney.inbox"))
                .map(Path::of)
                .map(folder -> new Inbox(folder, Advisor::open, ILog.get()::error));
        boolean asked = inbox.map(Inbox::open).orElse(false);
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        if (!asked && page != null && page.getEditorReferences().length == 0) {
            ReadOnlyPage.show(page, Ids.WELCOME);
        }
        Job.createSystem("Looking for changed files", monitor -> {
                    WorkspaceFiles.dropDeadLinks();
                    ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor);
                })
                .schedule();
    }

    @Override
    public void postShutdown() {
        inbox.ifPresent(Inbox::close);
        leaveInOrder();
        Runtime.getRuntime().removeShutdownHook(onSignal);
    }

    /** Lets runs and sweeps write their last step, and saves the workspace. Ctrl+C in the terminal comes here too. */
    private static void leaveInOrder() {
        Instant deadline = Instant.now().plus(TIME_TO_STOP);
        Stopping.everything(new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return Instant.now().isAfter(deadline);
            }
        });
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException failure) {
            ILog.get().log(failure.getStatus());
        }
    }

    private static void open(List<Path> files) {
        Display.getDefault().asyncExec(() -> {
            IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
            if (window != null) {
                window.getShell().setMinimized(false);
                window.getShell().forceActive();
            }
        });
        Opener.open(files);
    }
}
