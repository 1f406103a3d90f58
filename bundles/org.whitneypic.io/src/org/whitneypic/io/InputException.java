package org.whitneypic.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A refusal of a user's input. Its message is ready to show: one problem a line. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Problem[] problems;

    /** A refusal for one cause. */
    public InputException(Place place, String message) {
        this(List.of(Problem.error(place, message)));
    }

    /** A refusal for several causes, with any warnings that go with them. */
    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(Problem[]::new);
    }

    /** Says in a user's words why a file could not be read. */
    public static InputException unreadable(Path file, IOException cause) {
        String message;
        if (cause instanceof NoSuchFileException) {
            message = "there is no such file. Check its name and folder.";
        } else if (cause instanceof AccessDeniedException) {
            message = "you have no permission to read this file. Change its permissions, or use a copy.";
        } else if (Files.isDirectory(file)) {
            message = "this is a folder. Name a file in it.";
        } else {
            message = "the file cannot be read (" + cause.getMessage() + "). Check its name and its disk.";
        }
        InputException refusal = new InputException(Place.of(file), message);
        refusal.initCause(cause);
        return refusal;
    }

    /** The refusal of a word that is not what the file's format has at its place. */
    public static InputException unexpected(String expected, String found, Place place) {
        return new InputException(
                place,
                "expected " + expected + " but found " + (found.isEmpty() ? "nothing" : Suggestions.quote(found))
                        + ". Correct this line or the count above it, or save the file again.");
    }

    /** The problems, in the order given. */
    public List<Problem> problems() {
        return List.of(problems);
    }
}
