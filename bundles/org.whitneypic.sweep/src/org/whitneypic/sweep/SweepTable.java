package org.whitneypic.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whitneypic.results.SpreadsheetText;

/** The format of {@code sweep.csv}. Its own columns have a dot in their names, which no variable has. */
final class SweepTable {
    private SweepTable() {}

    static String text(Sweep sweep, List<Result> results, List<Row> rows) {
        List<String> header = new ArrayList<>(List.of("point.number"));
        sweep.variations().forEach(variation -> header.add(cell(variation.name())));
        results.forEach(result -> header.add(cell(result.text())));
        header.addAll(List.of("point.status", "point.folder", "point.message"));
        return Stream.concat(Stream.of(header), rows.stream().map(row -> cells(row, results)))
                .map(cells -> String.join(",", cells) + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> cells(Row row, List<Result> results) {
        List<String> cells =
                new ArrayList<>(List.of(Integer.toString(row.point().number())));
        row.point()
                .values()
                .forEach((name, value) ->
                        cells.add(Optional.ofNullable(row.numbers().get(name))
                                .map(String::valueOf)
                                .orElseGet(() -> cell(value.text()))));
        results.stream().map(row::value).forEach(value -> cells.add(value.isNaN() ? "" : value.toString()));
        cells.addAll(List.of(row.status().word(), cell("points/" + row.point().folderName()), cell(row.message())));
        return cells;
    }

    /** On one line, so that each point has one. */
    private static String cell(String text) {
        return SpreadsheetText.cell(text.replaceAll("\\p{Cc}", " ").strip());
    }
}
