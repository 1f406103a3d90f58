package org.whitneypic.results.openpmd;

/** A file does not hold the particles that were asked for. The message gives the user cause and remedy. */
public final class OpenPmdException extends Exception {
    private static final long serialVersionUID = 1L;

    OpenPmdException(String message) {
        super(message);
    }

    OpenPmdException(String message, Throwable cause) {
        super(message, cause);
    }
}
