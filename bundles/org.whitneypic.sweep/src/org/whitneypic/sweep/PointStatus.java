package org.whitneypic.sweep;

import java.util.Locale;

/** How far a point has come. */
public enum PointStatus {
    /** It has made all its steps, with the case as it is now. */
    FINISHED,
    /** It was refused, or could not go on. */
    FAILED,
    /** Another process or job is running it. */
    RUNNING,
    /** It was stopped or killed, or has more steps to make. */
    UNFINISHED,
    /** It has not begun. */
    WAITING,
    /** It was run with a case, settings or files that have changed since. */
    OUTDATED;

    /** As in the table. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
