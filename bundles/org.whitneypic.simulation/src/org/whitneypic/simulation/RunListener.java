package org.whitneypic.simulation;

import java.nio.file.Path;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.io.Problem;

/** Follows a run. It is called on the run's own thread, which waits for it, so it must return quickly. */
public interface RunListener {

    /** A line for the log: what the run is about to do, and where. How it ended is in its {@link Outcome}. */
    default void log(String line) {}

    /** A warning that has come up since the run was prepared. By default it is a line for the log. */
    default void warned(Problem warning) {
        log(warning.toString());
    }

    /** The folder has been made, and the first step comes next. */
    default void started(Path folder) {}

    /** A row of diagnostics has been written. */
    default void measured(Measurement row) {}

    /** The run has advanced. This comes a few times a second at most, and once at the end. */
    default void progressed(Progress progress) {}

    /** A snapshot has been stored. Unlike the other calls, this one comes from the thread that writes them. */
    default void stored(long step) {}

    /**
     * The run is between two steps. This comes before every step, and often while it is paused.
     *
     * @param state good during this call only
     * @param standing whether the run is paused
     */
    default void between(LiveState state, boolean standing) {}

    /** The run has made its last step, or was stopped. The state is good during this call only. */
    default void ending(LiveState state) {}
}
