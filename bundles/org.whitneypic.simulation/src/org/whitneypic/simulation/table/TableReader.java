package org.whitneypic.simulation.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.NumberTable;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.parameter.Figures;

/** Reads a table's rows, finds the grid that they lie on, and puts each in its place. */
final class TableReader {

    private static final int MOST_ROWS = 50_000_000;
    private static final int MOST_BLANK_LINES = 100;

    /** A coordinate that varies by less than this share of the largest one does so by round-off alone. */
    private static final double NOISE = 1e-12;
    /** Far beyond any device, and small enough for interpolation to stay finite. */
    private static final double LARGEST = 1e30;

    private final Place header;
    private final Layout layout;
    private final List<Problem> warnings;
    private final double[][] places = new double[3][];
    private final List<double[]> values = new ArrayList<>();
    private final int[] lines;

    private TableReader(NumberTable table, Layout layout) throws InputException {
        this.layout = layout;
        header = table.place();
        warnings = new ArrayList<>(table.warnings());
        if (!layout.ignored(table).isEmpty()) {
            warnings.add(Problem.warning(
                    header,
                    "these columns are ignored: " + Suggestions.list(layout.ignored(table))
                            + ". To use one, give it a name such as Bx; else remove it."));
        }
        List<Layout.Slot> slots = Stream.concat(layout.coordinates().stream(), layout.components().stream())
                .toList();
        List<DoubleStream.Builder> columns =
                slots.stream().map(_ -> DoubleStream.builder()).toList();
        IntStream.Builder rows = IntStream.builder();
        for (int count = 0; table.next(); count++) {
            if (count == MOST_ROWS) {
                throw new InputException(table.place(), "the table has over 50 million rows. Export a coarser grid.");
            }
            rows.add(table.place().line());
            for (int s = 0; s < slots.size(); s++) {
                columns.get(s).add(value(table, slots.get(s)));
            }
        }
        lines = rows.build().toArray();
        Arrays.fill(places, new double[lines.length]);
        for (int s = 0; s < slots.size(); s++) {
            double[] column = columns.get(s).build().toArray();
            if (s < layout.coordinates().size()) {
                places[slots.get(s).index()] = column;
            } else {
                values.add(column);
            }
        }
    }

    /** In SI units, and never a negative zero. */
    private static double value(NumberTable table, Layout.Slot slot) throws InputException {
        double value = table.value(slot.column()) * slot.factor() + 0.0;
        if (Math.abs(value) > LARGEST) {
            throw new InputException(
                    table.place(), "column " + slot.name() + ": the value is beyond 1e30 in SI units. Correct it.");
        }
        return value;
    }

    static FieldTable read(Path file, TableFormat format) throws InputException {
        var dialect = new Exports(firstLines(file), format.columns());
        try (NumberTable table = NumberTable.open(file, Layout.NAMES, dialect)) {
            return new TableReader(table, Layout.of(table, dialect.lengthUnit(), format)).arrange();
        }
    }

    private static List<String> firstLines(Path file) throws InputException {
        List<String> first = new ArrayList<>();
        try (ByteScanner scanner = ByteScanner.open(file)) {
            for (int line = 0; first.size() < 2 && line < MOST_BLANK_LINES; line++) {
                Optional.of(scanner.restOfLine())
                        .filter(text -> !text.isEmpty())
                        .ifPresent(first::add);
                scanner.skipLineEnd();
            }
        }
        return first;
    }

    private FieldTable arrange() throws InputException {
        Grid grid = grid();
        long[] points = IntStream.range(0, lines.length)
                .mapToLong(row -> grid.point(
                        grid.first().indexOf(places[0][row]),
                        grid.second().indexOf(places[1][row]),
                        grid.third().indexOf(places[2][row])))
                .toArray();
        if (grid.size() > lines.length) {
            throw incomplete(grid, points);
        }
        fillGaps();
        int[] rowAt = new int[(int) grid.size()];
        Arrays.fill(rowAt, -1);
        for (int row = 0; row < lines.length; row++) {
            int earlier = rowAt[(int) points[row]];
            if (earlier >= 0 && differ(row, earlier)) {
                throw new InputException(
                        header.at(lines[row]),
                        "line " + lines[earlier] + " gives another field at " + text(grid, points[row])
                                + ". Keep one row for each point, and a column for each coordinate.");
            }
            rowAt[(int) points[row]] = row;
        }
        if (Arrays.stream(rowAt).anyMatch(row -> row < 0)) {
            throw incomplete(grid, points);
        }
        Map<Integer, double[]> components = new HashMap<>();
        for (int c = 0; c < values.size(); c++) {
            double[] column = values.get(c);
            if (Arrays.stream(column).anyMatch(value -> value != 0)) {
                components.put(
                        layout.components().get(c).index(),
                        Arrays.stream(rowAt).mapToDouble(row -> column[row]).toArray());
            }
        }
        return new FieldTable(layout.axisymmetric(), grid, components, warnings);
    }

    private Grid grid() throws InputException {
        if (lines.length < 2) {
            throw new InputException(header, "the table has fewer than two rows. Export the field on a grid.");
        }
        double largest = 0;
        for (int row = 0; row < lines.length; row++) {
            for (double[] column : places) {
                if (Double.isNaN(column[row])) {
                    throw new InputException(
                            header.at(lines[row]), "a coordinate is NaN. Correct it, or remove the row.");
                }
                largest = Math.max(largest, Math.abs(column[row]));
            }
        }
        double noise = NOISE * largest;
        for (int row = 0; layout.axisymmetric() && row < lines.length; row++) {
            if (places[0][row] < -noise || Math.abs(places[1][row] - places[1][0]) > noise) {
                throw new InputException(
                        header.at(lines[row]),
                        "r is negative or phi varies here, but a table in r"
                                + " must be axisymmetric. Export one half-plane, or a grid in x, y and z.");
            }
        }
        return new Grid(new GridAxis(places[0], noise), new GridAxis(places[1], noise), new GridAxis(places[2], noise));
    }

    private void fillGaps() {
        int[] gaps = IntStream.range(0, lines.length)
                .filter(row -> values.stream().anyMatch(column -> Double.isNaN(column[row])))
                .toArray();
        if (gaps.length > 0) {
            warnings.add(Problem.warning(
                    header.at(lines[gaps[0]]),
                    "the field is NaN in " + gaps.length + " of "
                            + lines.length
                            + " rows, from this one on, and counts as 0 there. If particles go there, export"
                            + " it from a larger model."));
            values.forEach(column -> Arrays.setAll(column, row -> Double.isNaN(column[row]) ? 0 : column[row]));
        }
    }

    private boolean differ(int row, int other) {
        return values.stream().anyMatch(column -> column[row] != column[other]);
    }

    /** Blames a row that is alone on its grid line, since it is likely mistyped, or else the row before the hole. */
    private InputException incomplete(Grid grid, long[] points) {
        String remedy = " Export the field on a full, regular grid, not at a mesh's nodes.";
        long spanned = layout.coordinates().stream()
                .filter(slot -> grid.axis(slot.index()).size() > 1)
                .count();
        for (Layout.Slot slot : spanned > 1 ? layout.coordinates() : List.<Layout.Slot>of()) {
            GridAxis axis = grid.axis(slot.index());
            double[] column = places[slot.index()];
            int[] rowsOnLine = new int[axis.size()];
            Arrays.stream(column).forEach(place -> rowsOnLine[axis.indexOf(place)]++);
            for (int row = 0; row < lines.length; row++) {
                if (rowsOnLine[axis.indexOf(column[row])] == 1 && grid.size() > lines.length + 1) {
                    return new InputException(
                            header.at(lines[row]),
                            "no other row has " + slot.name() + " = " + Figures.of(column[row] / slot.factor())
                                    + ", so the rows do not fill a grid." + remedy);
                }
            }
        }
        long[] present = Arrays.stream(points).sorted().distinct().toArray();
        int hole = IntStream.range(0, present.length)
                .filter(i -> present[i] != i)
                .findFirst()
                .orElse(present.length);
        long beside = present[Math.max(hole - 1, 0)];
        int row = IntStream.range(0, points.length)
                .filter(i -> points[i] == beside)
                .findFirst()
                .orElseThrow();
        return new InputException(
                header.at(lines[row]),
                "the grid has a hole next to this row: no row is at " + text(grid, hole) + "." + remedy);
    }

    /** A point in the file's own units. */
    private String text(Grid grid, long point) {
        return layout.coordinates().stream()
                .map(slot -> slot.name() + " = " + Figures.of(grid.place(point, slot.index()) / slot.factor()))
                .collect(Collectors.joining(", "));
    }
}
