package org.whitneypic.engine;

/** A run's numbers are no longer finite. The message says which, and what to do. */
public final class BreakdownException extends Exception {
    private static final long serialVersionUID = 1L;

    BreakdownException(String message) {
        super(message);
    }
}
