package org.whitneypic.io;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * Where something stands in a user's file.
 *
 * @param file the file's name as the user knows it
 * @param line counted from 1, or 0 for the file as a whole
 */
public record Place(String file, int line) implements Serializable {
    /** The file as a whole. */
    public static Place of(Path file) {
        return new Place(file.toString(), 0);
    }

    /** Another line of the same file. */
    public Place at(int otherLine) {
        return new Place(file, otherLine);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
