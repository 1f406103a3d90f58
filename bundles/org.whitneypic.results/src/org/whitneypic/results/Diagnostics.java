package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.whitneypic.io.InputException;

/** The whole rows of a {@code diagnostics.csv}, by column. An empty cell is NaN. */
public final class Diagnostics {
    private final List<String> names;
    private final Map<String, Integer> places;
    private final double[][] columns;
    private int rows;

    private Diagnostics(List<String> names) {
        this.names = List.copyOf(names);
        places = places(names);
        columns = new double[names.size()][1];
    }

    /** The index of each name; of two equal ones the first counts. */
    static Map<String, Integer> places(List<String> names) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, names.size()).forEach(i -> places.putIfAbsent(names.get(i), i));
        return places;
    }

    /** The names of the columns, in the file's order. */
    public List<String> names() {
        return names;
    }

    /** The names that a run with this setup will write. */
    public static List<String> namesOf(RunSetup setup) {
        return DiagnosticsWriter.columns(setup);
    }

    public boolean has(String column) {
        return places.containsKey(column);
    }

    public int rowCount() {
        return rows;
    }

    /** A copy of the column with one of the {@link #names()}. */
    public double[] column(String name) {
        Integer index = places.get(name);
        if (index == null) {
            throw new NoSuchElementException("There is no column " + name + " among " + names);
        }
        return Arrays.copyOf(columns[index], rows);
    }

    static Diagnostics read(Path file) throws InputException {
        try (var text = new TableText(file)) {
            var table = new Diagnostics(text.header());
            text.forEachRow(row -> table.add(text.cells(row, table.names)));
            return table;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    private void add(double[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (rows == columns[i].length) {
                columns[i] = Arrays.copyOf(columns[i], 2 * rows);
            }
            columns[i][rows] = cells[i];
        }
        rows++;
    }
}
