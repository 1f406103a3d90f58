package org.whitneypic.sweep;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.whitneypic.render.image.ImageSurface;

/** What is said once a sweep has been collected. */
record SweepReport(SweepFolder folder, List<Row> rows) {
    private static final int MOST_LISTED = 10;

    static String points(int count) {
        return count + (count == 1 ? " point" : " points");
    }

    List<String> lines(Optional<SweepPlot> plot, boolean drawn) {
        Map<PointStatus, Long> counts =
                rows.stream().collect(Collectors.groupingBy(Row::status, TreeMap::new, Collectors.counting()));
        List<String> lines = new ArrayList<>();
        lines.add(points(rows.size()) + ": "
                + counts.entrySet().stream()
                        .map(each -> each.getValue() + " " + each.getKey().word())
                        .collect(Collectors.joining(", ")));
        list(
                rows.stream()
                        .filter(row -> !row.message().isEmpty())
                        .map(row ->
                                "  " + row.point().label() + ": " + row.status().word() + ": " + row.message())
                        .toList(),
                lines);
        plot.ifPresent(made -> list(made.laws(), lines));
        lines.add("The table is " + folder.table());
        lines.add(
                drawn
                        ? "The plot is " + folder.picture()
                        : plot.isPresent()
                                ? ImageSurface.NO_FONTS
                                : "There is no plot, since no point has a value for it.");
        String command = SweepCommandLine.of(folder);
        if (counts.containsKey(PointStatus.OUTDATED)) {
            lines.add("Run the outdated points afresh with: " + command + " --overwrite");
        } else if (counts.containsKey(PointStatus.UNFINISHED) || counts.containsKey(PointStatus.WAITING)) {
            lines.add("Go on with: " + command + (Files.exists(folder.script()) ? " --slurm" : ""));
        }
        return lines;
    }

    private static void list(List<String> items, List<String> lines) {
        items.stream().limit(MOST_LISTED).forEach(lines::add);
        if (items.size() > MOST_LISTED) {
            lines.add("  and " + (items.size() - MOST_LISTED) + " more");
        }
    }
}
