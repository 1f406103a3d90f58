package org.whitneypic.io;

import java.util.Optional;

/** How the tables of some programs depart from those that {@link NumberTable} reads by itself. */
public interface TableDialect {

    /** No departures. */
    TableDialect PLAIN = new TableDialect() {};

    /** The header that holds before any line is read, or empty text. */
    default String givenHeader() {
        return "";
    }

    /**
     * Sees each line down to the first row, in order.
     *
     * @return a header to take in the line's place, empty text to pass over it, or nothing to read it as it is
     */
    default Optional<String> translate(String line) {
        return Optional.empty();
    }

    /** Whether a text that is no number marks a value as unknown, which then reads as NaN. */
    default boolean isGap(String text) {
        return false;
    }
}
