package org.whitneypic.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one table, with decimal points or commas. 1,234 may be about one or over a thousand, so it
 * counts only if other numbers, such as 0,5, show that the comma alone marks decimals. The same goes for 1.234 in a
 * table with decimal commas or semicolons, which come from countries that group thousands with points.
 */
final class TableNumbers {
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?\\d{1,3}[.,'\u2019\\p{Zs}]\\d{3}[\\d.,'\u2019\\p{Zs}]*");
    private static final Pattern TYPESET_SPACE = Pattern.compile("[\\p{Zs}\\p{Cf}]");

    /** What the table has shown so far about the point or the comma. */
    private static final class Mark {
        private final char symbol;
        private boolean marksDecimals;
        private Optional<Problem> doubt = Optional.empty();

        Mark(char symbol) {
            this.symbol = symbol;
        }
    }

    private final ByteScanner scanner;
    private final TableDialect dialect;
    private final boolean expectsPoints;
    private final Mark point = new Mark('.');
    private final Mark comma = new Mark(',');
    private Mark latest = point;

    TableNumbers(ByteScanner scanner, char separator, TableDialect dialect) {
        this.dialect = dialect;
        this.scanner = scanner;
        this.expectsPoints = separator != ';';
    }

    /** Whether a text is a number with either mark. */
    static boolean isNumber(String text) {
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return false;
        }
        return !Double.isNaN(alone(text.replace(',', '.')).number(0, '.'));
    }

    static String withPlainSpaces(String text) {
        return TYPESET_SPACE.matcher(text).replaceAll(" ");
    }

    /** The finite number in a field of the current row, or NaN for a gap. */
    double read(Fields fields, int field, String column) throws InputException {
        double value = fields.number(field, latest.symbol);
        if (Double.isFinite(value)) {
            noteMark(fields, field, column);
            return value;
        }
        if (dialect.isGap(fields.text(field))) {
            return Double.NaN;
        }
        Fields plain = alone(fields.text(field));
        latest = plain.text(0).contains(",") ? comma : point;
        value = plain.number(0, latest.symbol);
        if (!Double.isFinite(value)) {
            throw new InputException(scanner.place(), "column " + column + ": " + fault(fields.text(field), value));
        }
        noteMark(plain, 0, column);
        return value;
    }

    /** Refuses the table if, with all rows read, a number is still ambiguous. */
    void finish() throws InputException {
        Optional<Problem> doubt = comma.doubt
                .filter(_ -> point.marksDecimals || !comma.marksDecimals)
                .or(() -> point.doubt.filter(_ -> comma.marksDecimals || !(point.marksDecimals || expectsPoints)));
        if (doubt.isPresent()) {
            throw new InputException(List.of(doubt.get()));
        }
    }

    private void noteMark(Fields fields, int field, String column) {
        if (!fields.mayGroupThousands(field, latest.symbol)) {
            latest.marksDecimals = latest.marksDecimals || fields.contains(field, latest.symbol);
        } else if (latest.doubt.isEmpty()) {
            String text = fields.text(field);
            latest.doubt = Optional.of(Problem.error(
                    scanner.place(),
                    "column " + column + ": " + Suggestions.quote(text) + " is ambiguous: the "
                            + (latest.symbol == ',' ? "comma" : "point") + " may mark decimals or thousands. Write "
                            + text + "0 or " + text.replaceAll("[.,]", "") + ", and likewise in the other rows."));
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

    /** A text as a single field, without the minus sign and the spaces that word processors put in. */
    private static Fields alone(String text) {
        String plain = withPlainSpaces(text).replace('\u2212', '-');
        byte[] bytes = plain.getBytes(StandardCharsets.UTF_8);
        return new Fields(bytes).split(0, bytes.length, '\n');
    }
}
