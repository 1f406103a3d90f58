package org.whitneypic.launch.config;

import java.util.Optional;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.Launch;
import org.jspecify.annotations.Nullable;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.ResultViews;
import org.whitneypic.launch.Ui;
import org.whitneypic.launch.commands.ClosingGuard;
import org.whitneypic.launch.console.RunConsole;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Controls;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.runs.RunsListener;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.PreparedRun;

/** A run as the platform's launch manager sees it: it tells the console, the views and the workspace. */
final class CaseLaunch extends Launch {
    private volatile Optional<Run> run = Optional.empty();
    private volatile boolean ended;

    CaseLaunch(@Nullable ILaunchConfiguration configuration, String mode) {
        super(configuration, mode, null);
    }

    void start(LaunchRequest request, PreparedRun prepared) {
        ClosingGuard.install();
        RunConsole console = RunConsole.open(prepared, request.command());
        RunsListener folderMade = (changed, change) -> {
            if (change == Change.LISTED && changed.origin().equals(prepared.origin())) {
                changed.folder().ifPresent(CaseFiles::refresh);
            }
        };
        Runs.shared().addListener(folderMade);
        run = Optional.of(Runs.shared().start(prepared, request.destination(), console::log, outcome -> {
            Runs.shared().removeListener(folderMade);
            console.conclude(outcome);
            if (outcome instanceof Outcome.Ran ran) {
                CaseFiles.refresh(ran.folder());
            }
            ended = true;
            fireTerminate();
        }));
        Ui.onPage(ResultViews::bringForward);
    }

    @Override
    public boolean canTerminate() {
        return run.flatMap(Run::controls).isPresent();
    }

    @Override
    public boolean isTerminated() {
        return ended;
    }

    @Override
    public void terminate() {
        run.flatMap(Run::controls).ifPresent(Controls::stop);
    }
}
