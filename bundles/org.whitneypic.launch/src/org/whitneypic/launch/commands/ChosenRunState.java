package org.whitneypic.launch.commands;

import java.util.Map;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.ISources;
import org.whitneypic.launch.Ui;
import org.whitneypic.runs.Controls;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.Runs;
import org.whitneypic.runs.RunsListener;

/**
 * The variable that enables the run commands: the chosen run's state, STOPPABLE if stopping is all that can be done to
 * it, or NONE unless this process controls it.
 */
public final class ChosenRunState extends AbstractSourceProvider {
    private static final String VARIABLE = "org.whitneypic.launch.runState";

    private volatile String published = state();
    private final RunsListener listener = (run, change) -> publish();

    /** Follows the runs from now on. */
    public ChosenRunState() {
        Runs.shared().addListener(listener);
    }

    @Override
    public Map<String, String> getCurrentState() {
        return Map.of(VARIABLE, state());
    }

    @Override
    public String[] getProvidedSourceNames() {
        return new String[] {VARIABLE};
    }

    @Override
    public void dispose() {
        Runs.shared().removeListener(listener);
    }

    private synchronized void publish() {
        String now = state();
        if (!now.equals(published)) {
            published = now;
            Ui.later(() -> fireSourceChanged(ISources.WORKBENCH, VARIABLE, published));
        }
    }

    private static String state() {
        return Runs.shared()
                .chosen()
                .flatMap(run -> run.controls().map(controls -> name(run.state(), controls)))
                .orElse("NONE");
    }

    private static String name(RunState state, Controls controls) {
        return controls.canPause() || state.compareTo(RunState.STOPPING) >= 0 ? state.name() : "STOPPABLE";
    }
}
