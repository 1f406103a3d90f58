package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** Says in plain words why a file could not be read or written. */
public final class Causes {
    private Causes() {}

    /** A phrase such as "permission is denied". */
    public static String of(IOException failure) {
        return switch (failure) {
            case NoSuchFileException _ -> "there is no such file or folder";
            case AccessDeniedException _ -> "permission is denied";
            case FileAlreadyExistsException e -> e.getFile() + " is in the way";
            case FileSystemException e when e.getReason() != null -> e.getReason();
            default -> Objects.requireNonNullElse(failure.getMessage(), "the system gives no reason");
        };
    }

    static InputException damaged(Path file, int line, String what) {
        return new InputException(
                new Place(file.toString(), line),
                "this file is damaged, or Whitney did not write it: " + what + ". Restore it, or run the case again.");
    }
}
