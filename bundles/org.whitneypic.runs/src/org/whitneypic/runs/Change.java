package org.whitneypic.runs;

/** What has changed about a run. */
public enum Change {
    /** It has joined or left the list. */
    LISTED,
    /** It has become the chosen one, or was that until none is. */
    CHOSEN,
    /** Its state, progress, folder or message. */
    STATE,
    /** Its history has new rows. */
    HISTORY,
    /** It has more stored frames. */
    FRAMES,
    /** It shows another picture, or is about to. */
    PICTURE
}
