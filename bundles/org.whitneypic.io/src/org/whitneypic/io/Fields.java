package org.whitneypic.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One line of a table at a time, cut into fields in place. Fields lose their quotes and surrounding white space. */
final class Fields {
    /** As a separator: any run of white space. */
    static final char SPACE = ' ';

    private final byte[] bytes;
    private int[] limits = new int[2];
    private int count;
    private int countWithEmpty;

    /** Works on lines within these bytes. */
    Fields(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Cuts a line. Empty fields at its end do not count, nor does a comment from " #" on. */
    Fields split(int from, int to, char separator) {
        count = 0;
        int filled = 0;
        for (int i = skipSpace(from, to, separator); i < to; i = skipSpace(i, to, separator)) {
            int first = i;
            int closing = bytes[i] == '"' ? closingQuote(i, to) : -1;
            i = Math.max(i, closing);
            while (i < to && !endsField(i, from, separator)) {
                i++;
            }
            int end = trimEnd(first, i);
            if (closing >= 0 && closing == end - 1) {
                first = skipSpace(first + 1, closing, SPACE);
                end = trimEnd(first, closing);
            }
            add(first, end);
            filled = end > first ? count : filled;
            i = i < to && bytes[i] == '#' ? to : i + 1;
        }
        boolean endsInSeparator = separator != SPACE && to > from && bytes[to - 1] == separator;
        countWithEmpty = count + (endsInSeparator ? 1 : 0);
        count = filled;
        return this;
    }

    int count() {
        return count;
    }

    /** Whether there are so many fields, given that those at the end may be empty. */
    boolean fits(int columns) {
        return count <= columns && columns <= countWithEmpty;
    }

    String text(int field) {
        return field < count ? TextFile.decode(bytes, limits[2 * field], limits[2 * field + 1]) : "";
    }

    List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    /** The field's value if it is a plain number with this decimal mark, or else NaN. */
    double number(int field, char mark) {
        return field < count ? Decimals.parse(bytes, limits[2 * field], limits[2 * field + 1], mark) : Double.NaN;
    }

    boolean contains(int field, char character) {
        for (int i = limits[2 * field]; i < limits[2 * field + 1]; i++) {
            if (bytes[i] == character) {
                return true;
            }
        }
        return false;
    }

    /** Whether a number has the shape of 1,234 or -123.456, where the mark might group thousands. */
    boolean mayGroupThousands(int field, char mark) {
        int first = Decimals.afterSign(bytes, limits[2 * field], limits[2 * field + 1]);
        int at = limits[2 * field + 1] - 4;
        return at > first
                && at <= first + 3
                && bytes[at] == mark
                && bytes[first] != '0'
                && bytes[at + 1] <= '9'
                && bytes[at + 2] <= '9';
    }

    private boolean endsField(int i, int from, char separator) {
        if (bytes[i] == '#') {
            return i > from && ByteScanner.isSpace(bytes[i - 1]) && (separator == SPACE || bytes[i - 1] != separator);
        }
        return separator == SPACE ? ByteScanner.isSpace(bytes[i]) : bytes[i] == separator;
    }

    private int skipSpace(int from, int to, char separator) {
        int i = from;
        while (i < to && ByteScanner.isSpace(bytes[i]) && (separator == SPACE || bytes[i] != separator)) {
            i++;
        }
        return i;
    }

    private int trimEnd(int from, int to) {
        int end = to;
        while (end > from && ByteScanner.isSpace(bytes[end - 1])) {
            end--;
        }
        return end;
    }

    /** Two quotes in a row stand for one, and close nothing. */
    private int closingQuote(int opening, int to) {
        int i = opening + 1;
        while (i < to && (bytes[i] != '"' || (i + 1 < to && bytes[i + 1] == '"'))) {
            i += bytes[i] == '"' ? 2 : 1;
        }
        return i < to ? i : -1;
    }

    private void add(int first, int end) {
        if (2 * count == limits.length) {
            limits = Arrays.copyOf(limits, 2 * limits.length);
        }
        limits[2 * count] = first;
        limits[2 * count + 1] = end;
        count++;
    }
}
