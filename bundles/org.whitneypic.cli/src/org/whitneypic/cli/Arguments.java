package org.whitneypic.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    /** A time with its unit, in seconds without one, or as a batch system writes it: [DAYS-]HOURS:MINUTES:SECONDS. */
    static final class WallTime implements ITypeConverter<Duration> {
        private static final Pattern PLAIN = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(|s|m|min|h|d)");
        private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,5}):([0-5]\\d):([0-5]\\d)");
        private static final Duration LONGEST = Duration.ofDays(10_000);

        @Override
        public Duration convert(String text) {
            Duration time = read(text.strip().toLowerCase(Locale.ROOT));
            if (!time.isPositive() || time.compareTo(LONGEST) > 0) {
                throw new TypeConversionException(Suggestions.quote(text)
                        + " is not a time above 0 and up to 10000d, such as 90s, 45m, 12h or 11:30:00.");
            }
            return time;
        }

        private static Duration read(String text) {
            Matcher clock = CLOCK.matcher(text);
            if (clock.matches()) {
                return Duration.parse("P" + Objects.requireNonNullElse(clock.group(1), "0") + "DT" + clock.group(2)
                        + "H" + clock.group(3) + "M" + clock.group(4) + "S");
            }
            Matcher plain = PLAIN.matcher(text);
            if (!plain.matches()) {
                return Duration.ZERO;
            }
            Duration unit = switch (plain.group(2)) {
                case "d" -> Duration.ofDays(1);
                case "h" -> Duration.ofHours(1);
                case "m", "min" -> Duration.ofMinutes(1);
                default -> Duration.ofSeconds(1);
            };
            return Duration.ofMillis(Math.round(Double.parseDouble(plain.group(1)) * unit.toMillis()));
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
