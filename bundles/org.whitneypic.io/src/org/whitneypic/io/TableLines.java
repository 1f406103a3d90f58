package org.whitneypic.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a table's header and rows from its titles, comments and empty lines. */
final class TableLines {
    private static final String SEPARATORS = "\t;,| ";
    private static final int MOST_LINES_BEFORE_ROWS = 10_000;
    private static final int MOST_COLUMNS = 1000;
    private static final int MOST_CANDIDATES = 20;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\\s*\"?sep=([ -~\t])\"?[\\s,;]*");
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*([#%]+|//)");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\\s*#(N/A|NV\\b|[A-Z/0]{3,}[!?])");
    private static final Comparator<TableHeader> LIKELIER = Comparator.comparing(
                    (TableHeader header) -> !header.commented())
            .thenComparingInt(TableHeader::known)
            .thenComparingInt(header -> header.place().line());

    private final ByteScanner scanner;
    private final Collection<String> names;
    private final TableDialect dialect;
    private final Fields fields;
    private final List<TableHeader> candidates = new ArrayList<>();
    private String separators = SEPARATORS;
    private boolean atFirstRow;

    TableLines(ByteScanner scanner, Collection<String> names, TableDialect dialect) {
        this.dialect = dialect;
        this.scanner = scanner;
        this.names = names;
        this.fields = new Fields(scanner.bytes);
    }

    /** The fields of the current row. */
    Fields fields() {
        return fields;
    }

    /** Moves to the next row and cuts it; false after the last. */
    boolean nextRow(char separator) throws InputException {
        while (atFirstRow || scanner.nextLine()) {
            atFirstRow = false;
            if (!isComment() && !isBlank() && split(separator).count() > 0) {
                return true;
            }
        }
        return false;
    }

    /** Reads up to the first row. Of the lines above it that hold known names, the header is the one that fits it. */
    TableHeader findHeader() throws InputException {
        Optional<Place> stray = Optional.empty();
        consider(dialect.givenHeader(), true);
        while (!atFirstRow && scanner.nextLine()) {
            Optional<String> translated = dialect.translate(scanner.text());
            Matcher declared = SEPARATOR_LINE.matcher(scanner.text());
            if (scanner.line() > MOST_LINES_BEFORE_ROWS) {
                throw noHeader(scanner.place());
            } else if (declared.matches()) {
                separators = declared.group(1);
            } else if (translated.isPresent()) {
                consider(translated.get(), isComment());
            } else if (isComment()) {
                consider(COMMENT_MARK.matcher(scanner.text()).replaceFirst(""), true);
            } else if (!isBlank() && !takeUnits()) {
                atFirstRow = isFirstRow();
                if (!atFirstRow && consider(scanner.text(), false)) {
                    stray = Optional.empty();
                } else if (!atFirstRow && stray.isEmpty()) {
                    stray = Optional.of(scanner.place());
                }
            }
        }
        TableHeader header = candidates.stream()
                .filter(_ -> atFirstRow)
                .flatMap(candidate -> fitted(candidate).stream())
                .max(LIKELIER)
                .filter(_ -> candidates.stream()
                        .noneMatch(other -> other.isCertain() && fitted(other).isEmpty()))
                .or(() -> candidates.stream().max(LIKELIER))
                .orElseThrow(() -> noHeader(scanner.place().at(atFirstRow ? scanner.line() : 0)));
        if (header.columns().size() > MOST_COLUMNS) {
            throw new InputException(
                    header.place(),
                    "the table has more than " + MOST_COLUMNS
                            + " columns. Save only those that are needed, with a row for each point.");
        }
        if (stray.isPresent() && stray.get().line() > header.place().line()) {
            throw new InputException(
                    stray.get(),
                    "this line is below the header but holds no row of numbers. Correct it, or begin it with #.");
        }
        return header;
    }

    private boolean consider(String line, boolean commented) {
        Optional<TableHeader> header = TableHeader.parse(scanner.place(), line, commented, separators, names);
        header.ifPresent(latest -> {
            candidates.removeIf(latest::repeats);
            candidates.add(latest);
        });
        if (candidates.size() > MOST_CANDIDATES) {
            candidates.remove(candidates.stream().min(LIKELIER).orElseThrow());
        }
        return header.isPresent();
    }

    /** Takes the line as a row of units, if it is one and stands right below a header. */
    private boolean takeUnits() {
        if (candidates.isEmpty() || candidates.getLast().place().line() != scanner.line() - 1) {
            return false;
        }
        TableHeader header = candidates.getLast();
        if (!split(header.separator()).fits(header.columns().size())
                || TableHeader.parse(scanner.place(), scanner.text(), false, separators, names)
                        .isPresent()) {
            return false;
        }
        Optional<TableHeader> labelled = header.withUnits(fields.texts());
        labelled.ifPresent(better -> candidates.set(candidates.size() - 1, better));
        return labelled.isPresent();
    }

    /** A lone number above any header is a count or a title; several are a row whose header is missing. */
    private boolean isFirstRow() {
        if (candidates.stream()
                .anyMatch(header -> header.isCertain() || fitted(header).isPresent() || isFaultyRow(header))) {
            return true;
        }
        return separators.chars().anyMatch(separator -> {
            int count = split((char) separator).count();
            return count > 1 && IntStream.range(0, count).allMatch(this::isNumber);
        });
    }

    /** Whether the line is meant as a row for this header, so that its fault is better named as a row's. */
    private boolean isFaultyRow(TableHeader header) {
        return header.known() > 1
                && split(header.separator()).fits(header.columns().size())
                && 2 * IntStream.range(0, fields.count()).filter(this::isNumber).count() >= fields.count();
    }

    /** The header with the separator under which the current line is a row for it. */
    private Optional<TableHeader> fitted(TableHeader header) {
        boolean spaced = header.separator() == '\t' || header.separator() == Fields.SPACE;
        // numpy.savetxt takes its header as free text, whatever separates the numbers.
        String others = header.commented() ? separators : spaced ? "\t " : "";
        return (header.separator() + others)
                .chars()
                .filter(separator ->
                        split((char) separator).fits(header.columns().size())
                                && IntStream.range(0, header.columns().size())
                                        .filter(field -> names.contains(
                                                header.columns().get(field).name()))
                                        .allMatch(this::isNumber))
                .mapToObj(separator -> header.separatedBy((char) separator))
                .findFirst();
    }

    private boolean isNumber(int field) {
        return TableNumbers.isNumber(fields.text(field)) || dialect.isGap(fields.text(field));
    }

    private Fields split(char separator) {
        return fields.split(scanner.start, scanner.position, separator);
    }

    /** Whether the line holds nothing but separators, as a spreadsheet's empty rows do. */
    private boolean isBlank() {
        for (int i = scanner.start; i < scanner.position; i++) {
            if (!ByteScanner.isSpace(scanner.bytes[i]) && ",;|\"".indexOf(scanner.bytes[i]) < 0) {
                return false;
            }
        }
        return true;
    }

    /** A row that begins with a spreadsheet's #N/A or #DIV/0! is no comment, and must not vanish as one. */
    private boolean isComment() {
        int i = scanner.start;
        while (i + 1 < scanner.position && ByteScanner.isSpace(scanner.bytes[i])) {
            i++;
        }
        return "#%/".indexOf(scanner.bytes[i]) >= 0
                && COMMENT_MARK.matcher(scanner.text()).lookingAt()
                && !SPREADSHEET_ERROR.matcher(scanner.text()).lookingAt();
    }

    private InputException noHeader(Place place) {
        return new InputException(
                place,
                "no header line names the table's columns. Put one above the numbers, in a text file such as CSV,"
                        + " with names from: " + Suggestions.list(names) + ".");
    }
}
