package org.whitneypic.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.simulation.Count;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values on a command line. */
final class Arguments {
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

    private static long whole(String text, Count count) {
        return count.read(text).orElseThrow(() -> new TypeConversionException(count.refusal(text)));
    }

    /** A number of steps, which may be written as 1e6. */
    static final class Steps implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return whole(text, Count.STEPS);
        }
    }

    /** A number of threads. */
    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, Count.THREADS);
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
