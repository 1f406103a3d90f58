package org.whitneypic.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.chart.Axis;
import org.whitneypic.render.chart.Interval;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.Ruler;
import org.whitneypic.render.chart.Series;
import org.whitneypic.render.chart.Window;

/**
 * A result against the first variable, with a curve for each combination of the others.
 *
 * @param laws for each curve that follows a power law, that law in words
 */
record SweepPlot(Plot plot, List<String> laws) {
    /** The least R² of the logarithms for which a power law is claimed. */
    private static final double GOOD_FIT = 0.99;

    private static final int FEWEST_FOR_FIT = 3;
    private static final double MARGIN = 0.05;

    private record Curve(String label, double[] x, double[] y) {}

    /** Empty if no point has the result. Values that are no plain numbers are laid out by their place in the list. */
    static Optional<SweepPlot> of(Sweep sweep, List<Row> rows, Result result, int dimension) {
        Variation first = sweep.variations().getFirst();
        List<Row> shown =
                rows.stream().filter(row -> Double.isFinite(row.value(result))).toList();
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        boolean numeric = shown.stream().allMatch(row -> row.numbers().containsKey(first.name()));
        Function<Row, Double> across = row -> numeric
                ? row.numbers().getOrDefault(first.name(), Double.NaN)
                : (row.point().number() - 1) % first.values().size() + 1.0;
        double[] x = shown.stream().mapToDouble(across::apply).toArray();
        boolean log = numeric
                && switch (sweep.analysis().axes()) {
                    case LINEAR -> false;
                    case LOG -> true;
                    case AUTO -> first.logarithmic() || isWideAndUneven(rows, first.name());
                };
        int signX = log ? sign(x) : 0;
        int signY = signX == 0 && sweep.analysis().axes() != Analysis.Axes.LOG
                ? 0
                : sign(shown.stream().mapToDouble(row -> row.value(result)).toArray());
        Axis horizontal = numeric
                ? axis(first.name(), "", signX)
                : new Axis(first.name() + ", by its place in the list", "", Axis.Scale.COUNT);
        Axis vertical = axis(result.title(), result.unit(dimension), signY);

        Map<String, List<Row>> groups = shown.stream()
                .collect(Collectors.groupingBy(
                        row -> row.point().labelFrom(1), LinkedHashMap::new, Collectors.toList()));
        List<Curve> curves = new ArrayList<>();
        groups.forEach((label, group) -> {
            List<Row> sorted = group.stream()
                    .sorted(Comparator.comparingDouble(row -> shown(across.apply(row), signX)))
                    .toList();
            curves.add(new Curve(
                    label,
                    sorted.stream()
                            .mapToDouble(row -> shown(across.apply(row), signX))
                            .toArray(),
                    sorted.stream()
                            .mapToDouble(row -> shown(row.value(result), signY))
                            .toArray()));
        });
        int missing = rows.size() - shown.size();
        String remark = missing == 0 ? "" : missing + " of " + SweepReport.points(rows.size()) + " missing";
        return Optional.of(draw(result, first.name(), horizontal, vertical, curves, remark));
    }

    private static SweepPlot draw(Result result, String name, Axis x, Axis y, List<Curve> curves, String remark) {
        List<Series> series = new ArrayList<>();
        List<String> laws = new ArrayList<>();
        for (int color = 0; color < curves.size(); color++) {
            Curve curve = curves.get(color);
            Optional<Line> fit = x.isLog() && y.isLog() ? fit(curve) : Optional.empty();
            Series.Style style = fit.isPresent() ? Series.Style.DOTS : Series.Style.JOINED_DOTS;
            series.add(new Series(
                    curve.label().isEmpty() ? result.text() : curve.label(),
                    color,
                    style,
                    curve.x(),
                    curve.y(),
                    new double[0]));
            if (fit.isPresent()) {
                Line line = fit.get();
                String power = name + String.format(Locale.ROOT, "^%.4f", line.slope());
                double[] ends = {curve.x()[0], curve.x()[curve.x().length - 1]};
                double[] heights = Arrays.stream(ends)
                        .map(end -> Math.exp(line.at(Math.log(end))))
                        .toArray();
                series.add(new Series("fit: " + power, color, Series.Style.LINE, ends, heights, new double[0]));
                laws.add("Power law" + (curve.label().isEmpty() ? "" : " for " + curve.label()) + ": " + result.text()
                        + " goes as " + power + " (standard error " + Numbers.brief(line.slopeError(), 2) + ")");
            }
        }
        return new SweepPlot(new Plot(result.title() + " against " + name, x, y, series, remark, List.of()), laws);
    }

    private static Optional<Line> fit(Curve curve) {
        return Optional.of(Line.through(
                        Arrays.stream(curve.x()).map(Math::log).toArray(),
                        Arrays.stream(curve.y()).map(Math::log).toArray()))
                .filter(line -> curve.x().length >= FEWEST_FOR_FIT && line.explained() >= GOOD_FIT);
    }

    /** Judged by all points, so that the axes do not change as they come in. */
    private static boolean isWideAndUneven(List<Row> rows, String name) {
        double[] sizes = rows.stream()
                .map(row -> row.numbers().get(name))
                .filter(Objects::nonNull)
                .mapToDouble(Math::abs)
                .sorted()
                .distinct()
                .toArray();
        int last = sizes.length - 1;
        return last >= 2 && sizes[last] >= 10 * sizes[0] && sizes[last] - sizes[last - 1] > 2 * (sizes[1] - sizes[0]);
    }

    /** The sign that all values share, or 0. */
    private static int sign(double[] values) {
        return Arrays.stream(values).allMatch(value -> value > 0)
                ? 1
                : Arrays.stream(values).allMatch(value -> value < 0) ? -1 : 0;
    }

    private static double shown(double value, int sign) {
        return sign < 0 ? -value : value;
    }

    private static Axis axis(String quantity, String unit, int sign) {
        return new Axis(sign < 0 ? "− " + quantity : quantity, unit, sign == 0 ? Axis.Scale.LINEAR : Axis.Scale.LOG);
    }

    /** Close around the points, with no dot on the frame. */
    Window window() {
        Window wide = Window.around(plot);
        return new Window(
                ruler(wide.x(), Series::x).part(-MARGIN, 1 + MARGIN),
                ruler(wide.y(), Series::y).part(-MARGIN, 1 + MARGIN));
    }

    /** A log axis shows one decade at least. */
    private Ruler ruler(Ruler wide, Function<Series, double[]> coordinate) {
        if (!wide.axis().isLog()) {
            return wide;
        }
        DoubleSummaryStatistics places = plot.series().stream()
                .map(coordinate)
                .flatMapToDouble(Arrays::stream)
                .map(Math::log10)
                .summaryStatistics();
        double extra = Math.max(0, 1 - (places.getMax() - places.getMin())) / 2;
        return new Ruler(wide.axis(), new Interval(places.getMin() - extra, places.getMax() + extra));
    }
}
