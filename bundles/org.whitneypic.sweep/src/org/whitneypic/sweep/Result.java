package org.whitneypic.sweep;

import java.text.ParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.whitneypic.io.Suggestions;

/** One number that a run's diagnostics give. */
public record Result(Statistic statistic, String column) {
    /** How a column becomes a number. */
    public enum Statistic {
        /** Its value at the last step. */
        LAST,
        /** Its mean in time over the last part of the run. */
        MEAN,
        /** Its least-squares slope against time over the last part of the run. */
        RATE;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Reads last:COLUMN, mean:COLUMN or rate:COLUMN. Any other text is a column, whose last value is meant. */
    public static Result parse(String text) throws ParseException {
        String[] parts = text.split(":", 2);
        Result result = Arrays.stream(Statistic.values())
                .filter(each -> parts.length == 2 && each.word().equalsIgnoreCase(parts[0].strip()))
                .map(each -> new Result(each, parts[1].strip()))
                .findFirst()
                .orElse(new Result(Statistic.LAST, text.strip()));
        if (result.column.isEmpty()) {
            throw new ParseException(Suggestions.quote(text) + " names no column. Write, say, rate:anode.charge.", 0);
        }
        return result;
    }

    /** What {@link #parse} reads. */
    public String text() {
        return statistic.word() + ":" + column;
    }

    /**
     * The number, or NaN if the rows give none.
     *
     * @param tail the share of the run's time that counts; it takes in two rows at least
     */
    double of(double[] times, double[] values, double tail) {
        int last = times.length - 1;
        if (last < 1 || statistic == Statistic.LAST) {
            return last < 0 || statistic == Statistic.RATE ? Double.NaN : values[last];
        }
        double start = times[last] - tail * (1 + 1e-12) * (times[last] - times[0]);
        int first = last - 1;
        while (first > 0 && times[first - 1] >= start && !Double.isNaN(values[first - 1])) {
            first--;
        }
        if (statistic == Statistic.RATE) {
            return Line.through(Arrays.copyOfRange(times, first, last + 1), Arrays.copyOfRange(values, first, last + 1))
                    .slope();
        }
        double integral = IntStream.range(first, last)
                .mapToDouble(i -> (values[i] + values[i + 1]) / 2 * (times[i + 1] - times[i]))
                .sum();
        return integral / (times[last] - times[first]);
    }

    /** In words, as on an axis. */
    String title() {
        return switch (statistic) {
            case LAST -> "Last " + column;
            case MEAN -> "Mean of " + column;
            case RATE -> "Rate of " + column;
        };
    }

    /** Empty for a pure number. On triangles, energies and charges are per metre of depth. */
    String unit(int dimension) {
        boolean rate = statistic == Statistic.RATE;
        String depth = dimension == 2 ? "/m" : "";
        return switch (column.substring(Math.max(column.lastIndexOf('.'), column.lastIndexOf('_')) + 1)) {
            case "energy" -> (rate ? "W" : "J") + depth;
            case "charge", "emitted" -> (rate ? "A" : "C") + depth;
            case "ex", "ey", "ez" -> rate ? "V/(m s)" : "V/m";
            case "bx", "by", "bz" -> rate ? "T/s" : "T";
            case "time" -> rate ? "" : "s";
            default -> rate ? "/s" : "";
        };
    }
}
