package org.whitneypic.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Streams a table of numbers with named columns, as spreadsheets and scripts save it: in any encoding that
 * {@link TextFile} knows, separated by commas, semicolons, tabs, bars or spaces, with decimal points or commas, and
 * with titles, comments and empty rows. A row that cannot be read for certain is refused with its line.
 */
public final class NumberTable implements AutoCloseable {
    /**
     * A column's heading.
     *
     * @param name in lower case
     * @param unit as written in brackets after the name, or in a row below it; the values are not converted
     */
    public record Column(String name, Optional<String> unit) {}

    private final ByteScanner scanner;
    private final TableLines lines;
    private final TableHeader header;
    private final TableNumbers numbers;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final int[] fieldOfColumn;
    private final int[] knownColumns;
    private final double[] values;
    private int line;

    private NumberTable(ByteScanner scanner, Collection<String> names, TableDialect dialect) throws InputException {
        this.scanner = scanner;
        this.lines = new TableLines(scanner, names, dialect);
        this.header = lines.findHeader();
        this.numbers = new TableNumbers(scanner, header.separator(), dialect);
        this.line = header.place().line();
        this.fieldOfColumn = new int[header.columns().size()];
        for (int field = 0; field < fieldOfColumn.length; field++) {
            Column column = header.columns().get(field);
            if (column.name().isEmpty()) {
                warnings.add(Problem.warning(place(), "column " + (field + 1) + " has no name, and is ignored."));
            } else if (positions.putIfAbsent(column.name(), columns.size()) == null) {
                fieldOfColumn[columns.size()] = field;
                columns.add(column);
            } else {
                throw new InputException(
                        place(),
                        "the column " + Suggestions.quote(column.name()) + " appears twice. Remove or rename one.");
            }
        }
        this.knownColumns = IntStream.range(0, columns.size())
                .filter(column -> names.contains(columns.get(column).name()))
                .toArray();
        this.values = columns.stream().mapToDouble(_ -> Double.NaN).toArray();
    }

    /**
     * Opens a table and reads its header.
     *
     * @param names the columns that the caller can use, in lower case; the table must have at least one. Others are
     *     listed, and may hold any text.
     */
    public static NumberTable open(Path file, Collection<String> names) throws InputException {
        return open(file, names, TableDialect.PLAIN);
    }

    /** The same for a table in a dialect. */
    public static NumberTable open(Path file, Collection<String> names, TableDialect dialect) throws InputException {
        ByteScanner scanner = ByteScanner.open(file);
        try {
            return new NumberTable(scanner, List.copyOf(names), dialect);
        } catch (InputException refusal) {
            scanner.close();
            throw refusal;
        }
    }

    /** The named columns, from left to right. */
    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The position in {@link #columns} of a name in lower case, or -1. */
    public int indexOf(String name) {
        return positions.getOrDefault(name, -1);
    }

    /** What the user should be told about the header. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** The current row's line, or the header's before the first row. */
    public Place place() {
        return header.place().at(line);
    }

    /** Moves to the next row; false after the last. An ambiguous number may be refused only then. */
    public boolean next() throws InputException {
        if (!lines.nextRow(header.separator())) {
            numbers.finish();
            return false;
        }
        line = scanner.line();
        Fields fields = lines.fields();
        if (!fields.fits(fieldOfColumn.length)) {
            throw ragged(fields.count());
        }
        for (int column : knownColumns) {
            values[column] = numbers.read(
                    fields, fieldOfColumn[column], columns.get(column).name());
        }
        return true;
    }

    /** The current row's finite value in a column that the caller named; NaN in any other, and in a gap. */
    public double value(int column) {
        return values[column];
    }

    @Override
    public void close() throws InputException {
        scanner.close();
    }

    private InputException ragged(int count) {
        String remedy = header.separator() == ',' && count > fieldOfColumn.length
                ? "If numbers hold commas, write them with decimal points and without grouping."
                : "Give every column a value, with the same separator throughout.";
        return new InputException(
                place(),
                "this row has " + count + (count == 1 ? " value" : " values") + ", but the header on line "
                        + header.place().line() + " has " + fieldOfColumn.length + ". " + remedy);
    }
}
