package org.whitneypic.results;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Suggestions;
import org.whitneypic.io.TextFile;

/**
 * The text of a run's diagnostics or tracks, as the run wrote it or as a spreadsheet has saved it again: in another
 * encoding, with other line ends, with quotes, or with semicolons or tabs and then perhaps decimal commas.
 */
final class TableText implements Closeable {
    /** Far above any real line, so that a file without line ends is not held in memory. */
    static final int LONGEST_LINE = 16 << 20;

    static final int MOST_COLUMNS = 1_000_000;

    private final Path file;
    private final InputStream in;
    private Position position = new Position(0, 0);

    /** The end of a line, as the bytes and the lines up to there. */
    record Position(long bytes, int lines) {}

    /**
     * What is done with a row's text, which has commas between its cells and no line end.
     *
     * @param <X> how else that may fail
     */
    @FunctionalInterface
    interface RowReader<X extends Exception> {
        void read(String row) throws IOException, X;
    }

    TableText(Path file) throws IOException {
        this.file = file;
        in = new BufferedInputStream(TextFile.open(file));
    }

    /** The end of the line that was read last. */
    Position position() {
        return position;
    }

    /** Passes over what an earlier reader has read. */
    void skipTo(Position later) throws IOException {
        if (later.bytes() > position.bytes()) {
            in.skipNBytes(later.bytes() - position.bytes());
            position = later;
        }
    }

    /** The names in the first line; none if that has no end, or is too long. */
    List<String> header() throws IOException {
        List<String> names = new ArrayList<>();
        var name = new ByteArrayOutputStream();
        boolean quoted = false;
        int separator = ',';
        int previous = 0;
        int length = 0;
        for (int c = in.read(); c >= 0 && length++ <= LONGEST_LINE && names.size() < MOST_COLUMNS; c = in.read()) {
            if (!quoted && names.isEmpty() && (c == ';' || c == '\t')) {
                separator = c;
            }
            boolean last = c == '\n' || c == '\r';
            if (c == '"') {
                if (!quoted && previous == '"') {
                    name.write(c);
                }
                quoted = !quoted;
            } else if (!quoted && (c == separator || last)) {
                names.add(SpreadsheetText.unguarded(TextFile.decode(name.toByteArray(), 0, name.size())));
                name.reset();
                if (last) {
                    position = new Position(length + (c == '\r' && takesLineFeed() ? 1 : 0), 1);
                    return names;
                }
            } else {
                name.write(c);
            }
            previous = c;
        }
        return List.of();
    }

    private boolean takesLineFeed() throws IOException {
        in.mark(1);
        if (in.read() == '\n') {
            return true;
        }
        in.reset();
        return false;
    }

    /**
     * Reads the lines that are not empty. One that is too long is cut. A last line without its end is left out: the run
     * is writing it, or was killed while it did.
     */
    <X extends Exception> void forEachRow(RowReader<X> reader) throws IOException, X {
        var line = new StringBuilder();
        byte[] block = new byte[1 << 16];
        long bytes = position.bytes();
        byte previous = 0;
        for (int count = in.read(block); count > 0; count = in.read(block)) {
            for (int i = 0; i < count; i++) {
                byte c = block[i];
                bytes++;
                if (c == '\r' || c == '\n') {
                    position = new Position(bytes, position.lines() + (c == '\n' && previous == '\r' ? 0 : 1));
                    String row = withCommas(line.toString());
                    line.setLength(0);
                    if (!row.chars().allMatch(each -> each == ',' || each == ' ')) {
                        reader.read(row);
                    }
                } else if (line.length() <= LONGEST_LINE) {
                    line.append((char) c);
                }
                previous = c;
            }
        }
    }

    private static String withCommas(String line) {
        char separator = line.indexOf(';') >= 0 ? ';' : line.indexOf('\t') >= 0 ? '\t' : ',';
        return (separator == ',' ? line : line.replace(',', '.').replace(separator, ',')).replace("\"", "");
    }

    /** The numbers in the row that was read last. An empty cell is NaN. */
    double[] cells(String row, List<String> names) throws InputException {
        if (row.length() > LONGEST_LINE) {
            throw damaged("this row is longer than 16 MiB");
        }
        int count = cellCount(row);
        if (count != names.size()) {
            throw damaged("this row has " + count + " cells, not " + names.size());
        }
        String[] texts = row.split(",", -1);
        double[] cells = new double[count];
        for (int i = 0; i < count; i++) {
            try {
                cells[i] = texts[i].isBlank() ? Double.NaN : Double.parseDouble(texts[i]);
            } catch (NumberFormatException e) {
                throw damaged(Suggestions.quote(names.get(i)) + " is not a number");
            }
        }
        return cells;
    }

    static int cellCount(String row) {
        int count = 1;
        for (int at = row.indexOf(','); at >= 0; at = row.indexOf(',', at + 1)) {
            count++;
        }
        return count;
    }

    private InputException damaged(String what) {
        return Causes.damaged(file, position.lines(), what);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
