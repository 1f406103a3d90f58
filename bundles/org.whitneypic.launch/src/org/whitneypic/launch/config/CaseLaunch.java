package org.whitneypic.launch.config;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.Launch;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.ResultViews;
import org.whitneypic.launch.Ui;
import org.whitneypic.launch.commands.ClosingGuard;
import org.whitneypic.launch.console.RunConsole;
import org.whitneypic.launch.ranks.RanksJob;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Controls;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.runs.RunsListener;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.ShellCommand;

/** A run as the platform's launch manager sees it: it tells the console, the views and the workspace. */
final class CaseLaunch extends Launch {
    private volatile Supplier<Optional<Controls>> controls = Optional::empty;
    private volatile boolean ended;

    CaseLaunch(@Nullable ILaunchConfiguration configuration, String mode) {
        super(configuration, mode, null);
    }

    /** Checks the request and starts its run. It says whether it did, since it may be cancelled in between. */
    boolean start(LaunchRequest request, IProgressMonitor monitor) throws InputException {
        Runnable starter;
        if (request.ranks() > 1) {
            RanksJob.Order order = request.order(monitor);
            starter = () -> startRanks(order);
        } else {
            PreparedRun prepared = request.prepare(monitor);
            starter = () -> startHere(request, prepared);
        }
        if (monitor.isCanceled() || PlatformUI.getWorkbench().isClosing()) {
            return false;
        }
        ClosingGuard.install();
        starter.run();
        Ui.onPage(ResultViews::bringForward);
        return true;
    }

    private void startRanks(RanksJob.Order order) {
        RunConsole console = RunConsole.open(order.caseName(), ShellCommand.line(order.command()));
        var job = new RanksJob(Runs.shared(), order, console::log);
        console.tellOf(run -> run.equals(job.listed()));
        controls = () -> job.listed().controls();
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            job.failure().ifPresent(console::fail);
            console.end();
            job.listed().folder().ifPresent(CaseFiles::refresh);
            end();
        }));
        job.schedule();
    }

    private void startHere(LaunchRequest request, PreparedRun prepared) {
        RunConsole console = RunConsole.open(prepared, request.command());
        RunsListener folderMade = (changed, change) -> {
            if (change == Change.LISTED && changed.origin().equals(prepared.origin())) {
                changed.folder().ifPresent(CaseFiles::refresh);
            }
        };
        Runs.shared().addListener(folderMade);
        Run run = Runs.shared().start(prepared, request.destination(), console::log, outcome -> {
            Runs.shared().removeListener(folderMade);
            console.conclude(outcome);
            if (outcome instanceof Outcome.Ran ran) {
                CaseFiles.refresh(ran.folder());
            }
            end();
        });
        controls = run::controls;
    }

    private void end() {
        ended = true;
        fireTerminate();
    }

    @Override
    public boolean canTerminate() {
        return controls.get().isPresent();
    }

    @Override
    public boolean isTerminated() {
        return ended;
    }

    @Override
    public void terminate() {
        controls.get().ifPresent(Controls::stop);
    }
}
