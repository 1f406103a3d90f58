package org.whitneypic.results;

/** How far a run has come. */
public enum RunStatus {
    /** It goes on, or was killed before it could say otherwise; {@link StoredRun#isLive()} tells which. */
    RUNNING,
    /** It made all its steps. */
    FINISHED,
    /** It was asked to stop, and did. */
    STOPPED,
    /** It could not go on. */
    FAILED
}
