package org.whitneypic.results;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Suggestions;

/** The whole rows of a {@code diagnostics.csv}, by column. An empty cell is NaN. */
public final class Diagnostics {
    /** Far above any real line, so that a file without line ends is not held in memory. */
    static final int LONGEST_LINE = 16 << 20;

    static final int MOST_COLUMNS = 1_000_000;

    private final List<String> names;
    private final double[][] columns;
    private int rows;

    private Diagnostics(List<String> names) {
        this.names = List.copyOf(names);
        columns = new double[names.size()][1];
    }

    /** The names of the columns, in the file's order. */
    public List<String> names() {
        return names;
    }

    /** The names that a run with this setup will write. */
    public static List<String> namesOf(RunSetup setup) {
        return DiagnosticsWriter.columns(setup);
    }

    public int rowCount() {
        return rows;
    }

    /** A copy of the column with one of the {@link #names()}. */
    public double[] column(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new NoSuchElementException("There is no column " + name + " among " + names);
        }
        return Arrays.copyOf(columns[index], rows);
    }

    /** A last line without its end is left out: the run is writing it, or was killed while it did. */
    static Diagnostics read(Path file) throws InputException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            var table = new Diagnostics(header(in));
            forEachLine(in, line -> table.add(file, line));
            return table;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** What is done with a line. */
    @FunctionalInterface
    interface LineReader {
        void read(String line) throws IOException, InputException;
    }

    /** Reads the lines that have their end, with one character for each byte. One that is too long is cut. */
    static void forEachLine(InputStream in, LineReader reader) throws IOException, InputException {
        var line = new StringBuilder();
        byte[] block = new byte[1 << 16];
        for (int count = in.read(block); count > 0; count = in.read(block)) {
            for (int i = 0; i < count; i++) {
                if (block[i] == '\n') {
                    reader.read(line.toString());
                    line.setLength(0);
                } else if (line.length() <= LONGEST_LINE) {
                    line.append((char) block[i]);
                }
            }
        }
    }

    /** What is done with a row, as its text without the line end and as numbers. */
    @FunctionalInterface
    interface RowReader {
        void read(String line, double[] cells) throws IOException;
    }

    /** Reads the rows from before a step, and passes over every line that is no row, such as the header. */
    static void forEachRowBefore(Path file, List<String> names, long step, RowReader reader) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            forEachLine(in, line -> {
                if (cellCount(line) != names.size()) {
                    return;
                }
                double[] cells;
                try {
                    cells = cells(file, 0, names, line);
                } catch (InputException noRow) {
                    return;
                }
                if (cells[0] < step) {
                    reader.read(line.stripTrailing(), cells);
                }
            });
        } catch (InputException e) {
            throw new IllegalStateException("damaged rows are passed over", e);
        }
    }

    /** The names in the first line; none if that has no end, or is too long. */
    static List<String> header(InputStream in) throws IOException {
        List<String> names = new ArrayList<>();
        var name = new ByteArrayOutputStream();
        boolean quoted = false;
        int previous = 0;
        int length = 0;
        for (int c = in.read(); c >= 0 && length++ <= LONGEST_LINE && names.size() < MOST_COLUMNS; c = in.read()) {
            if (c == '"') {
                if (!quoted && previous == '"') {
                    name.write(c);
                }
                quoted = !quoted;
            } else if (!quoted && (c == ',' || c == '\n')) {
                names.add(SpreadsheetText.unguarded(name.toString(StandardCharsets.UTF_8)));
                name.reset();
                if (c == '\n') {
                    return names;
                }
            } else if (quoted || c != '\r') {
                name.write(c);
            }
            previous = c;
        }
        return List.of();
    }

    private void add(Path file, String line) throws InputException {
        double[] cells = cells(file, rows + 2, names, line);
        for (int i = 0; i < cells.length; i++) {
            if (rows == columns[i].length) {
                columns[i] = Arrays.copyOf(columns[i], 2 * rows);
            }
            columns[i][rows] = cells[i];
        }
        rows++;
    }

    static double[] cells(Path file, int lineNumber, List<String> names, String line) throws InputException {
        if (line.length() > LONGEST_LINE) {
            throw Causes.damaged(file, lineNumber, "this row is longer than 16 MiB");
        }
        int count = cellCount(line);
        if (count != names.size()) {
            throw Causes.damaged(file, lineNumber, "this row has " + count + " cells, not " + names.size());
        }
        String[] texts = line.split(",", -1);
        double[] cells = new double[texts.length];
        for (int i = 0; i < cells.length; i++) {
            try {
                cells[i] = texts[i].isBlank() ? Double.NaN : Double.parseDouble(texts[i]);
            } catch (NumberFormatException e) {
                throw Causes.damaged(file, lineNumber, Suggestions.quote(names.get(i)) + " is not a number");
            }
        }
        return cells;
    }

    private static int cellCount(String line) {
        int count = 1;
        for (int at = line.indexOf(','); at >= 0; at = line.indexOf(',', at + 1)) {
            count++;
        }
        return count;
    }
}
