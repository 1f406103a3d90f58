package org.whitneypic.runs;

/** What can be done to a run in this process. Each takes effect after the current step. */
public interface Controls {
    void pause();

    /** Makes one step if the run is paused, and pauses it otherwise. */
    void step();

    void resume();

    /** Ends the run, with valid results up to its last step. */
    void stop();
}
