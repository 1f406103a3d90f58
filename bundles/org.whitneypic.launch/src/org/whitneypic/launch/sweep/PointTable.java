package org.whitneypic.launch.sweep;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.render.Numbers;
import org.whitneypic.sweep.Result;
import org.whitneypic.sweep.Row;
import org.whitneypic.sweep.Sweep;
import org.whitneypic.sweep.Variation;

/** A row for each point of a sweep: its values, its state and its results. */
final class PointTable {
    private static final int DIGITS = 6;
    private static final int PADDING = 28;
    private static final int MOST_MEASURED = 50;

    /** A column's title, and its text in a row. */
    private record Column(String title, int alignment, Function<Row, String> text) {}

    private final Table table;
    private List<Column> columns = List.of();
    private List<Row> rows = List.of();

    /** The table is virtual, since a sweep may have thousands of points. */
    PointTable(Composite parent, Consumer<Row> open) {
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows that it is removing.
            if (event.index < 0 || event.index >= rows.size()) {
                return;
            }
            var item = (TableItem) event.item;
            Row row = rows.get(event.index);
            item.setText(
                    columns.stream().map(column -> column.text().apply(row)).toArray(String[]::new));
            item.setForeground(row.message().isEmpty() ? null : JFaceColors.getErrorText(table.getDisplay()));
        });
        table.addListener(SWT.DefaultSelection, event -> selected().ifPresent(open));
    }

    Table control() {
        return table;
    }

    Optional<Row> selected() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(rows.get(table.getSelectionIndex()));
    }

    void show(Sweep sweep, List<Row> latest) {
        List<Column> wanted = columnsOf(sweep, latest);
        boolean sameColumns = titles(wanted).equals(titles(columns));
        if (sameColumns && latest.equals(rows)) {
            return;
        }
        rows = latest;
        columns = wanted;
        if (!sameColumns) {
            table.setItemCount(0);
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            columns.forEach(column -> new TableColumn(table, column.alignment())
                    .setText(column.title().replace("&", "&&")));
        }
        table.setItemCount(rows.size());
        table.clearAll();
        widen();
    }

    /** A virtual table can fit its columns only to the rows that it has drawn. */
    private void widen() {
        var gc = new GC(table);
        try {
            for (int i = 0; i < columns.size(); i++) {
                Column column = columns.get(i);
                Stream<String> cells = rows.stream()
                        .map(column.text())
                        .filter(text -> !text.isEmpty())
                        .limit(MOST_MEASURED);
                int widest = Stream.concat(Stream.of(column.title()), cells)
                        .mapToInt(text -> gc.stringExtent(text).x)
                        .max()
                        .orElse(0);
                table.getColumn(i).setWidth(Math.max(table.getColumn(i).getWidth(), widest + PADDING));
            }
        } finally {
            gc.dispose();
        }
    }

    private static List<String> titles(List<Column> columns) {
        return columns.stream().map(Column::title).toList();
    }

    private static List<Column> columnsOf(Sweep sweep, List<Row> rows) {
        List<Column> columns = new ArrayList<>(
                List.of(new Column("State", SWT.LEAD, row -> row.status().word())));
        for (Variation variation : sweep.variations()) {
            columns.add(new Column(
                    variation.name(),
                    SWT.TRAIL,
                    row -> Optional.ofNullable(row.point().values().get(variation.name()))
                            .map(Formula::text)
                            .orElse("")));
        }
        Set<Result> results = new LinkedHashSet<>(sweep.analysis().results());
        rows.forEach(row -> results.addAll(row.results().keySet()));
        for (Result result : results) {
            columns.add(new Column(
                    result.text(), SWT.TRAIL, row -> number(row.results().getOrDefault(result, Double.NaN))));
        }
        String home = sweep.caseFile().getParent() + File.separator;
        boolean remarks = rows.stream().anyMatch(row -> !row.message().isEmpty());
        columns.add(new Column(
                remarks ? "Cause" : "",
                SWT.LEAD,
                row -> row.message().replace(home, "").lines().findFirst().orElse("")));
        return columns;
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Numbers.brief(value, DIGITS);
    }
}
