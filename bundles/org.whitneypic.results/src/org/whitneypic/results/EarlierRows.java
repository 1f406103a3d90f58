package org.whitneypic.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whitneypic.io.AtomicFile;

/**
 * The rows of {@code diagnostics.csv} that a resumed run goes on from. A new probe's cells are empty in them, and the
 * columns of a probe that is gone move to the end.
 */
final class EarlierRows {
    private static final List<String> PROBE_PARTS = List.of(".ex", ".ey", ".ez", ".bx", ".by", ".bz");

    private final Path file;
    private final long step;
    private List<String> columns;
    private Residuals worst = Residuals.NONE;
    private RowSum sum;

    private EarlierRows(Path file, List<String> columns, long step) {
        this.file = file;
        this.columns = columns;
        this.step = step;
        sum = new RowSum(columns);
    }

    /** Rewrites the file atomically, with only its intact rows from before a step. */
    static EarlierRows keep(Path file, RunSetup setup, long step) throws IOException {
        var rows = new EarlierRows(file, DiagnosticsWriter.columns(setup), step);
        AtomicFile.write(file, out -> {
            if (step > 0 && Files.exists(file)) {
                rows.copy(out);
            } else {
                out.write(DiagnosticsWriter.header(rows.columns).getBytes(StandardCharsets.UTF_8));
            }
        });
        return rows;
    }

    List<String> columns() {
        return columns;
    }

    Residuals worst() {
        return worst;
    }

    RowSum sum() {
        return sum;
    }

    private void copy(OutputStream out) throws IOException {
        List<String> header;
        try (var text = new TableText(file)) {
            header = text.header();
        }
        // Only probes can be gone. The lack of any other column is damage to the header.
        List<String> old = Set.copyOf(header).containsAll(withoutProbes(columns)) ? header : columns;
        Set<String> own = Set.copyOf(columns);
        columns = Stream.concat(columns.stream(), old.stream().filter(name -> !own.contains(name)))
                .toList();
        out.write(DiagnosticsWriter.header(columns).getBytes(StandardCharsets.UTF_8));
        Map<String, Integer> oldPlaces = Diagnostics.places(old);
        int[] places = columns.stream()
                .mapToInt(name -> oldPlaces.getOrDefault(name, -1))
                .toArray();
        boolean same = old.equals(columns);
        sum = new RowSum(columns);
        int gauss = old.indexOf("gauss_residual");
        int energy = old.indexOf("energy_residual");
        var intact = new IntactRows(file, old, step);
        intact.forEach((itsStep, line, cells) -> {
            String row = same ? line : rearranged(line, places);
            sum.add(itsStep, row, 0);
            worst = worst.with(given(cells[gauss]), given(cells[energy]));
            out.write((row + "\n").getBytes(StandardCharsets.UTF_8));
        });
        intact.keepOriginal();
    }

    private static List<String> withoutProbes(List<String> names) {
        return names.stream()
                .filter(name -> PROBE_PARTS.stream().noneMatch(name::endsWith))
                .toList();
    }

    private static String rearranged(String line, int[] places) {
        String[] cells = line.split(",", -1);
        return Arrays.stream(places).mapToObj(i -> i < 0 ? "" : cells[i]).collect(Collectors.joining(","));
    }

    private static OptionalDouble given(double cell) {
        return Double.isNaN(cell) ? OptionalDouble.empty() : OptionalDouble.of(cell);
    }
}
