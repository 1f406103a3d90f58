package org.whitneypic.sweep;

import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;

/**
 * What is collected from a sweep's runs. Changing it runs nothing again.
 *
 * @param results the table's columns, of which the first is plotted; if empty, the last values of all diagnostics
 * @param tail the share of each run, at its end, over which means and rates are taken
 */
public record Analysis(List<Result> results, double tail, Axes axes) {
    /** For a user who has chosen nothing. */
    public static final Analysis DEFAULT = new Analysis(List.of(), 0.5, Axes.AUTO);

    /** The scales of the plot. */
    public enum Axes {
        /** As {@link #LOG} for a logarithmic range, or for values that span a factor of ten with growing gaps. */
        AUTO,
        LINEAR,
        /** Logarithmic wherever the signs allow it. */
        LOG;

        /** As on the command line. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Reads a {@link #word}. */
        public static Axes parse(String text) throws ParseException {
            return Arrays.stream(values())
                    .filter(each -> each.word().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> new ParseException(Suggestions.quote(text) + " is not auto, linear or log.", 0));
        }
    }

    public Analysis {
        results = results.stream().distinct().toList();
        if (!(tail > 0 && tail <= 1)) {
            throw new IllegalArgumentException("the tail must be above 0 and at most 1");
        }
    }

    /** Reads a tail, such as 0.25 or 25%. */
    public static double tail(String text) throws ParseException {
        Matcher share = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,20})?|\\.\\d{1,20}) ?(%?)")
                .matcher(text.strip());
        double tail = share.matches()
                ? Double.parseDouble(share.group(1)) / (share.group(2).isEmpty() ? 1 : 100)
                : 0;
        if (tail <= 0 || tail > 1) {
            throw new ParseException(
                    Suggestions.quote(text) + " is not a share above 0 and up to 1, such as 0.25 or 25%.", 0);
        }
        return tail;
    }

    /** Refuses a result that these columns of diagnostics do not give. */
    void check(List<String> columns, Place place) throws InputException {
        for (Result result : results) {
            if (!columns.contains(result.column())) {
                throw new InputException(
                        place,
                        "the diagnostics have no column " + Suggestions.quote(result.column()) + " for the result. "
                                + Suggestions.remedy(result.column(), columns));
            }
        }
    }
}
