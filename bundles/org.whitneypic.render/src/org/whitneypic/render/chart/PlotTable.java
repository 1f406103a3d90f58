package org.whitneypic.render.chart;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.whitneypic.render.Unit;

/**
 * Writes a plot's points as CSV, in its axes' units without prefixes. Series share the first column if they share their
 * x; otherwise each has its own, and short columns end in empty cells. Every heading starts with a word of ours, so
 * that no spreadsheet takes a name for a formula.
 */
public final class PlotTable {
    private record Column(String heading, double[] values) {}

    private PlotTable() {}

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(Plot plot, OutputStream out) throws IOException {
        List<Column> columns = columns(plot);
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write(columns.stream()
                .map(column -> '"' + column.heading().replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(",", "", "\n")));
        int rows = plot.series().stream().mapToInt(Series::size).max().orElse(0);
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < columns.size(); i++) {
                double[] values = columns.get(i).values();
                text.write(row < values.length ? Double.toString(values[row]) : "");
                text.write(i + 1 < columns.size() ? ',' : '\n');
            }
        }
        text.flush();
    }

    private static List<Column> columns(Plot plot) {
        List<Column> columns = new ArrayList<>();
        boolean shared = plot.series().stream()
                .allMatch(series -> series.style() == Series.Style.LINE
                        && Arrays.equals(series.x(), plot.series().getFirst().x()));
        for (Series series : plot.series()) {
            String name = ": " + series.name();
            if (!shared || columns.isEmpty()) {
                columns.add(new Column(heading(plot.x(), shared ? "" : name), series.x()));
            }
            columns.add(new Column(heading(plot.y(), name), series.y()));
            if (series.style() == Series.Style.CLOUD) {
                columns.add(new Column("Weight" + name, series.weights()));
            }
        }
        return columns;
    }

    private static String heading(Axis axis, String name) {
        return new Unit(axis.unit(), 0).title(axis.quantity() + name);
    }
}
