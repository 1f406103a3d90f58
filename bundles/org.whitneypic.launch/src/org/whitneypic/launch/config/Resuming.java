package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.launch.Dialogs;
import org.whitneypic.launch.ranks.Mpirun;
import org.whitneypic.results.Destination;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.Count;
import org.whitneypic.simulation.Progress;
import org.whitneypic.simulation.RunOptions;

/** Takes a run up again with the case that its folder keeps, as {@code whitney run DIR --resume} does. */
public final class Resuming {
    private Resuming() {}

    /** Goes on to the step that the run was to reach. */
    public static void toTheEnd(Path folder) {
        schedule(folder, OptionalLong.empty());
    }

    /** Asks for the step to reach, and goes on to it. */
    public static void extend(Shell shell, Path folder, Progress reached) {
        var dialog = new InputDialog(
                shell,
                "Extend Run",
                "The run has made " + reached.step() + " steps. It goes on from its newest checkpoint, or else from its"
                        + " start.\n\n&Steps in all:",
                Long.toString(Math.max(reached.steps(), 2 * reached.step())),
                text -> objection(text.strip(), reached.step()));
        if (dialog.open() == Window.OK) {
            schedule(folder, Count.STEPS.read(dialog.getValue().strip()));
        }
    }

    private static @Nullable String objection(String text, long made) {
        OptionalLong steps = Count.STEPS.read(text);
        if (steps.isEmpty()) {
            return Count.STEPS.refusal(text);
        }
        return steps.getAsLong() > made ? null : "Give more than " + made + ".";
    }

    private static void schedule(Path folder, OptionalLong steps) {
        Job.create("Resuming " + folder.getFileName(), monitor -> {
                    try {
                        start(folder, steps, monitor);
                    } catch (InputException e) {
                        Dialogs.tell("Cannot Resume", Wording.errors(e.problems()));
                    }
                })
                .schedule();
    }

    private static void start(Path folder, OptionalLong steps, IProgressMonitor monitor) throws InputException {
        Path kept = new StoredRun(folder)
                .keptCase()
                .orElseThrow(
                        () -> new InputException(Place.of(folder), "this folder keeps no case. Run the case again."));
        var options = new RunOptions(Optional.empty(), steps, OptionalInt.empty(), Map.of());
        int ranks = ranksHere(new StoredRun(folder).summary().setup().ranks());
        var request = new LaunchRequest(kept, options, new Destination.Resumed(folder), ranks);
        new CaseLaunch(null, ILaunchManager.RUN_MODE).start(request, monitor);
    }

    /** As many as before if this machine can start them, and else one: a checkpoint fits any number. */
    private static int ranksHere(int before) {
        try {
            Mpirun.installed();
            return before <= Mpirun.MOST_RANKS ? before : 1;
        } catch (InputException noMpi) {
            return 1;
        }
    }
}
