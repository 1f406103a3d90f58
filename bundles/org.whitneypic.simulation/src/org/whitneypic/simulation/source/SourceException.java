package org.whitneypic.simulation.source;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says that the user's input to a source is wrong. The user sees the message, after the place and without a stack
 * trace, so give the cause and the way out. The place is the {@code source} element unless {@link #in} or {@link #at}
 * names a better one.
 *
 * <p>Any other exception from a source counts as a fault of its plug-in, and is reported under the plug-in's name.
 */
public final class SourceException extends Exception {

    private static final long serialVersionUID = 1L;

    /** The parameter at fault, if any. */
    private final @Nullable String parameter;

    /** The file at fault, if any. */
    private final transient @Nullable Path file;

    /** The line of that file. */
    private final int line;

    /**
     * Reports bad input at the {@code source} element.
     *
     * @param message the cause and the way out, in plain sentences
     */
    public SourceException(String message) {
        this(message, null, null, 0);
    }

    private SourceException(String message, @Nullable String parameter, @Nullable Path file, int line) {
        super(message);
        this.parameter = parameter;
        this.file = file;
        this.line = line;
    }

    /**
     * {@return the same complaint, placed at a parameter}
     *
     * @param name the parameter's name
     */
    public SourceException in(String name) {
        return new SourceException(getMessage(), name, null, 0);
    }

    /**
     * {@return the same complaint, placed in a file that the source reads}
     *
     * @param path the file
     * @param lineNumber counted from 1; 0 for the file as a whole
     */
    public SourceException at(Path path, int lineNumber) {
        return new SourceException(getMessage(), parameter, path, lineNumber);
    }

    /** {@return the name of the parameter at fault, if one was given} */
    public Optional<String> parameter() {
        return Optional.ofNullable(parameter);
    }

    /** {@return the file at fault, if one was given} */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** {@return the line at fault in that file, or 0} */
    public int line() {
        return line;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
