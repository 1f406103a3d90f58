package org.whitneypic.render.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.whitneypic.render.Theme;

/** Lays the same chart of several runs over one another. */
public final class Comparison {
    /** The chart of a run, whose name no other in the comparison has. */
    public record Entry(String run, Chart chart) {}

    private record Drawn(String run, int place, Plot plot) {}

    private Comparison() {}

    /**
     * The first entry's chart with the series of the others, each named after its run. A run with no such chart, or
     * with one of another thing or unit, is left out, and the remark says so.
     */
    public static Chart of(List<Entry> entries) {
        if (entries.size() == 1 || !(entries.getFirst().chart() instanceof Plot first)) {
            return entries.getFirst().chart();
        }
        List<Drawn> drawn = new ArrayList<>();
        List<String> omissions = new ArrayList<>();
        for (int place = 0; place < entries.size(); place++) {
            Entry entry = entries.get(place);
            if (!(entry.chart() instanceof Plot plot) || !plot.title().equals(first.title())) {
                omissions.add(entry.run() + " has no such chart");
            } else if (plot.x().equals(first.x()) && plot.y().equals(first.y())) {
                drawn.add(new Drawn(entry.run(), place, plot));
            } else {
                omissions.add(entry.run() + " has other units");
            }
        }
        List<Plot.Peak> peaks = drawn.stream()
                .flatMap(each -> each.plot().peaks().stream()
                        .map(peak -> new Plot.Peak(name(peak.series(), each), peak.x(), peak.y())))
                .toList();
        return new Plot(first.title(), first.x(), first.y(), series(drawn), remark(drawn, omissions), peaks);
    }

    /** Lines keep their colours if there are too few to go round, since their dashes tell the runs apart. */
    private static List<Series> series(List<Drawn> drawn) {
        boolean few =
                drawn.stream().mapToInt(each -> each.plot().series().size()).sum() <= Theme.SERIES;
        List<Series> all = new ArrayList<>();
        for (Drawn each : drawn) {
            for (Series one : each.plot().series()) {
                int color = few || one.style() == Series.Style.CLOUD ? all.size() : one.color();
                all.add(new Series(
                        name(one.name(), each), color, one.style(), one.x(), one.y(), one.weights(), each.place()));
            }
        }
        return all;
    }

    private static String name(String series, Drawn of) {
        return series + " · " + of.run();
    }

    /** A remark names its run, unless all runs make the same. */
    private static String remark(List<Drawn> drawn, List<String> omissions) {
        List<Drawn> remarked =
                drawn.stream().filter(each -> !each.plot().remark().isEmpty()).toList();
        boolean shared = remarked.size() == drawn.size()
                && remarked.stream()
                                .map(each -> each.plot().remark())
                                .distinct()
                                .count()
                        == 1;
        var remark = new StringJoiner("; ");
        for (Drawn each : shared ? remarked.subList(0, 1) : remarked) {
            remark.add((shared ? "" : each.run() + ": ") + each.plot().remark());
        }
        omissions.forEach(remark::add);
        return remark.toString();
    }
}
