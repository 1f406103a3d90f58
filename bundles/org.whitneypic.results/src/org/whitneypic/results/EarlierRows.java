package org.whitneypic.results;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;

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
    private long count;

    private EarlierRows(Path file, List<String> columns, long step) {
        this.file = file;
        this.columns = columns;
        this.step = step;
    }

    /** Rewrites the file atomically, with only its intact rows from before a step. */
    static EarlierRows keep(Path file, RunSetup setup, long step) throws IOException {
        var rows = new EarlierRows(file, DiagnosticsWriter.columns(setup), step);
        AtomicFile.write(file, out -> {
            try (InputStream in = step > 0 && Files.exists(file)
                    ? new BufferedInputStream(Files.newInputStream(file))
                    : InputStream.nullInputStream()) {
                rows.copy(in, out);
            } catch (UncheckedIOException e) {
                throw new IOException(Causes.of(Objects.requireNonNull(e.getCause())), e);
            } catch (InputException e) {
                throw new IllegalStateException("damaged rows are passed over", e);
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

    long count() {
        return count;
    }

    private void copy(InputStream in, OutputStream out) throws IOException, InputException {
        List<String> header = Diagnostics.header(in);
        // Only probes can have changed. Any other difference is damage to the header.
        List<String> old = withoutProbes(header).equals(withoutProbes(columns)) ? header : columns;
        List<String> own = columns;
        columns = Stream.concat(own.stream(), old.stream().filter(name -> !own.contains(name)))
                .toList();
        out.write(DiagnosticsWriter.header(columns).getBytes(StandardCharsets.UTF_8));
        int[] places = columns.stream().mapToInt(old::indexOf).toArray();
        boolean same = old.equals(columns);
        Diagnostics.forEachLine(in, line -> {
            if (takes(old, line)) {
                try {
                    out.write(((same ? line : rearranged(line, places)) + "\n").getBytes(StandardCharsets.UTF_8));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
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

    private boolean takes(List<String> names, String line) {
        double[] cells;
        try {
            cells = Diagnostics.cells(file, 0, names, line);
        } catch (InputException damaged) {
            return false;
        }
        boolean earlier = cells[0] < step;
        if (earlier) {
            count++;
            worst = worst.with(
                    given(cells[names.indexOf("gauss_residual")]), given(cells[names.indexOf("energy_residual")]));
        }
        return earlier;
    }

    private static OptionalDouble given(double cell) {
        return Double.isNaN(cell) ? OptionalDouble.empty() : OptionalDouble.of(cell);
    }
}
