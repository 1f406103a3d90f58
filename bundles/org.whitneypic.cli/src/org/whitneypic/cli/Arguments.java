package org.whitneypic.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.simulation.RunOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values on a command line. */
final class Arguments {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./+,=:@%-]+");

    private Arguments() {}

    /** An empty path, as from an unset shell variable, would mean the current folder. */
    static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("it is empty. Give a path.");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(Suggestions.quote(text) + " is no path here: " + e.getReason() + ".");
        }
    }

    /** The text as one word of a shell's command line. */
    static String quoted(String text) {
        return PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    private static long whole(String text, long lowest, long highest, String wanted) {
        var refusal = new TypeConversionException(Suggestions.quote(text) + " is not " + wanted + ".");
        try {
            long value = new BigDecimal(text).longValueExact();
            if (value >= lowest && value <= highest) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            refusal.initCause(e);
        }
        throw refusal;
    }

    /** A number of steps, which may be written as 1e6. */
    static final class Steps implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return whole(text, 0, Long.MAX_VALUE, "a whole number of 0 or more");
        }
    }

    /** A number of threads. */
    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, RunOptions.MOST_THREADS, "a whole number from 1 to " + RunOptions.MOST_THREADS);
        }
    }

    /** A new value for one of a case's variables. */
    record Setting(String name, Formula value) {}

    /** NAME=VALUE. */
    static final class Settings implements ITypeConverter<Setting> {
        @Override
        public Setting convert(String text) {
            String[] parts = text.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
                throw new TypeConversionException(
                        Suggestions.quote(text) + " is not of the form NAME=VALUE, such as radius=0.1.");
            }
            return new Setting(parts[0].strip(), Formula.of(parts[1]));
        }
    }
}
