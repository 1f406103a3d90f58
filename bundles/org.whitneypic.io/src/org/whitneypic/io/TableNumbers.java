package org.whitneypic.io;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one table, which has either decimal points or decimal commas. 1,234 may be about one or over a
 * thousand, so it counts only if another number, such as 0,5, shows what the comma means. The same goes for 1.234 in a
 * table with semicolons, which come from countries that group thousands with points.
 */
final class TableNumbers {
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}[.,'\u2019\\p{Zs}]\\d{3}[\\d.,'\u2019\\p{Zs}]*");
    private static final Pattern TYPESET_SPACE = Pattern.compile("[\\p{Zs}\\p{Cf}]");

    private final ByteScanner scanner;
    private final boolean pointsAreSure;
    private char mark = '.';
    private int firstMarkLine;
    private boolean settled;
    private Optional<Problem> doubt = Optional.empty();

    TableNumbers(ByteScanner scanner, char separator) {
        this.scanner = scanner;
        this.pointsAreSure = separator != ';';
    }

    /** Whether a text is a number with either mark. */
    static boolean isNumber(String text) {
        return !Double.isNaN(parse(plain(text).replace(',', '.')));
    }

    /** The finite number in a field of the current row. */
    double read(Fields fields, int field, String column) throws InputException {
        double value = fields.number(field, mark);
        if (Double.isFinite(value) && (settled || !fields.contains(field, mark))) {
            return value;
        }
        String text = plain(fields.text(field));
        value = parse(text.replace(',', '.'));
        if (!Double.isFinite(value)) {
            throw new InputException(scanner.place(), "column " + column + ": " + fault(text, value));
        }
        if (text.contains(".") || text.contains(",")) {
            noteMark(text, column);
        }
        return value;
    }

    /** Refuses the table if, with all rows read, a number is still ambiguous. */
    void finish() throws InputException {
        if (!settled && doubt.isPresent()) {
            throw new InputException(doubt.get().place(), doubt.get().message());
        }
    }

    private void noteMark(String text, String column) throws InputException {
        char used = text.contains(",") ? ',' : '.';
        if (firstMarkLine == 0) {
            firstMarkLine = scanner.line();
            mark = used;
        } else if (used != mark) {
            throw new InputException(
                    scanner.place(),
                    "column " + column + ": " + Suggestions.quote(text) + " has a " + name(used) + ", but line "
                            + firstMarkLine + " has a " + name(mark) + " in a number. Use one decimal mark"
                            + " throughout, and do not group thousands.");
        }
        settled |= (used == '.' && pointsAreSure) || !MAYBE_THOUSANDS.matcher(text).matches();
        if (!settled && doubt.isEmpty()) {
            doubt = Optional.of(Problem.error(
                    scanner.place(),
                    "column " + column + ": " + Suggestions.quote(text) + " is ambiguous: the " + name(used)
                            + " may mark decimals or thousands. Write " + text + "0 or "
                            + text.replaceAll("[.,]", "") + "."));
        }
    }

    private static String fault(String text, double value) {
        if (text.isEmpty()) {
            return "the value is missing. Write a number there, even if it is 0.";
        }
        String quoted = Suggestions.quote(text);
        if (Double.isInfinite(value)) {
            return quoted + " is too large for a number. Correct it.";
        }
        return GROUPED.matcher(text).matches()
                ? quoted + " has its thousands grouped. Save the numbers without grouping."
                : quoted + " is not a number. Write a finite one, such as 1.5e7, or remove the row.";
    }

    private static String name(char mark) {
        return mark == ',' ? "comma" : "point";
    }

    /** Without the minus sign and the spaces that word processors put in. */
    private static String plain(String text) {
        return TYPESET_SPACE.matcher(text).replaceAll(" ").strip().replace('\u2212', '-');
    }

    private static double parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Decimals.parse(bytes, 0, bytes.length, '.');
    }
}
