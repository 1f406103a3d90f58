package org.whitneypic.runs;

import org.whitneypic.results.RunStatus;

/** Where a run stands. */
public enum RunState {
    /** It is solving for its fields at t = 0, and has no folder yet. */
    STARTING,
    RUNNING,
    PAUSED,
    /** It has been told to stop, and is writing its last results. */
    STOPPING,
    FINISHED,
    STOPPED,
    FAILED,
    /** Its process ended before the run could say how. */
    INTERRUPTED;

    /** Whether it may yet make steps or write results. */
    public boolean isLive() {
        return compareTo(FINISHED) < 0;
    }

    static RunState of(RunStatus status) {
        return switch (status) {
            case RUNNING -> RUNNING;
            case FINISHED -> FINISHED;
            case STOPPED -> STOPPED;
            case FAILED -> FAILED;
        };
    }
}
