package org.whitneypic.simulation.loading;

/** A source has ended a run that had begun. The message names its place, and its plug-in if that is at fault. */
public final class SourceFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SourceFailure(String message) {
        super(message);
    }
}
