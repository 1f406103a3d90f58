package org.whitneypic.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;

/**
 * The values that one variable takes in a sweep.
 *
 * @param text what the user wrote behind the equals sign
 * @param values all different, with each plain number in one spelling
 * @param logarithmic whether a logarithmic range is among them
 */
public record Variation(String name, String text, List<Formula> values, boolean logarithmic) {
    private static final int LONGEST_TEXT = 1 << 20;
    private static final int MOST_WITH_REPEATS = 2 * Sweep.MOST_POINTS;
    private static final MathContext EVEN = new MathContext(15);

    /** Few enough digits to hide the round-off of a power, so that 250 to 4000 passes through 1000. */
    private static final MathContext GEOMETRIC = new MathContext(12);

    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");

    public Variation {
        values = List.copyOf(values);
    }

    /** Reads NAME=ITEM,ITEM,…, where an item is a formula, FROM:TO:COUNT or FROM:TO:COUNT:log. */
    public static Variation parse(String written) throws ParseException {
        String[] sides = written.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
            throw mistake(written, "is not of the form NAME=VALUES, such as gap=0.01,0.02 or voltage=100:500:5.");
        }
        if (written.length() > LONGEST_TEXT) {
            throw mistake(written, "is longer than " + LONGEST_TEXT + " characters. Use a range.");
        }
        Set<Formula> values = new LinkedHashSet<>();
        boolean logarithmic = false;
        int listed = 0;
        for (String item : split(sides[1], ',')) {
            List<String> parts = split(item, ':');
            if (parts.contains("")) {
                throw mistake(written, "has an empty value. Remove the comma or colon beside it.");
            }
            if (parts.size() == 1) {
                listed++;
                values.add(Formula.of(NUMBER.matcher(item).matches() ? spelling(new BigDecimal(item)) : item));
            } else {
                List<Formula> range = range(item, parts);
                listed += range.size();
                values.addAll(range);
                logarithmic |= parts.size() == 4;
            }
            if (values.size() > Sweep.MOST_POINTS || listed > MOST_WITH_REPEATS) {
                throw mistake(written, "has more than " + Sweep.MOST_POINTS + " values. Split the sweep.");
            }
        }
        return new Variation(sides[0].strip(), sides[1].strip(), List.copyOf(values), logarithmic);
    }

    /** What {@link #parse} reads. */
    public String written() {
        return name + "=" + text;
    }

    /** A value whose folder would be an earlier one's but for letter case. */
    Optional<String> caseTwin() {
        Set<String> folders = new HashSet<>();
        for (Formula value : values) {
            if (!folders.add(new Point(1, Map.of("", value)).folderName().toLowerCase(Locale.ROOT))) {
                return Optional.of(value.text());
            }
        }
        return Optional.empty();
    }

    /** A separator inside brackets belongs to a formula. */
    private static List<String> split(String text, char separator) throws ParseException {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == separator && depth == 0) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        if (depth != 0) {
            throw mistake(text, "has a bracket without its partner.");
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    private static List<Formula> range(String item, List<String> parts) throws ParseException {
        boolean log = parts.size() == 4 && "log".equalsIgnoreCase(parts.getLast());
        if (parts.size() != 3 && !log) {
            throw mistake(item, "is no range. Write FROM:TO:COUNT, or FROM:TO:COUNT:log for equal ratios.");
        }
        double from = constant(item, parts.get(0));
        double to = constant(item, parts.get(1));
        double count = constant(item, parts.get(2));
        if (count != Math.rint(count) || count < 2 || count > Sweep.MOST_POINTS) {
            throw mistake(
                    item,
                    "is read as FROM:TO:COUNT, and its count is not a whole number from 2 to " + Sweep.MOST_POINTS
                            + ".");
        }
        if (log && Math.signum(from) * Math.signum(to) <= 0) {
            throw mistake(item, "is a logarithmic range, so its ends must have one sign, and neither may be 0.");
        }
        int last = (int) count - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i ->
                        log && i > 0 && i < last ? geometric(from, to, (double) i / last) : even(from, to, i, last))
                .map(value -> Formula.of(spelling(value)))
                .toList();
    }

    /** In decimal arithmetic, so that 0.1 to 0.5 passes through 0.3, and −0.3 to 0.6 through 0. */
    private static BigDecimal even(double from, double to, int index, int last) {
        return BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(last - index))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)))
                .divide(BigDecimal.valueOf(last), EVEN);
    }

    private static BigDecimal geometric(double from, double to, double share) {
        double size = StrictMath.pow(Math.abs(from), 1 - share) * StrictMath.pow(Math.abs(to), share);
        return new BigDecimal(Math.copySign(Math.min(size, Double.MAX_VALUE), from), GEOMETRIC);
    }

    private static double constant(String item, String formula) throws ParseException {
        try {
            return Scope.of(Map.of()).number(Formula.of(formula));
        } catch (FormulaException e) {
            throw mistake(item, "is a range, which takes numbers and constants only: " + e.getMessage());
        }
    }

    /** Points' folders are named by it, so it must never change. */
    private static String spelling(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -4 && exponent < 7
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static ParseException mistake(String text, String cause) {
        return new ParseException(Suggestions.quote(text) + " " + cause, 0);
    }
}
