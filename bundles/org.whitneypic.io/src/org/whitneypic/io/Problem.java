package org.whitneypic.io;

import java.io.Serializable;

/** Something wrong with a user's input. The message gives the cause and the remedy. */
public record Problem(Severity severity, Place place, String message) implements Serializable {
    /** A problem for which the input is refused. */
    public static Problem error(Place place, String message) {
        return new Problem(Severity.ERROR, place, message);
    }

    /** A problem in spite of which work goes on. */
    public static Problem warning(Place place, String message) {
        return new Problem(Severity.WARNING, place, message);
    }

    @Override
    public String toString() {
        return place + (severity == Severity.WARNING ? ": warning: " : ": ") + message;
    }
}
