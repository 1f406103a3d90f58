package org.whitneypic.runs;

/** What can be done to a run that this process has started. Each takes effect after the current step. */
public interface Controls {
    /** Whether it heeds pause, step and resume. A run in another process can only be stopped. */
    boolean canPause();

    void pause();

    /** Makes one step if the run is paused, and pauses it otherwise. */
    void step();

    void resume();

    /** Ends the run, with valid results up to its last step. */
    void stop();
}
