package org.whitneypic.render.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A chart.
 *
 * @param remark what a reader should know beside the picture; may be empty
 * @param peaks the highest point of each series that has one worth naming
 */
public record Plot(String title, Axis x, Axis y, List<Series> series, String remark, List<Peak> peaks)
        implements Chart {
    /** A named point of the series with the given name. */
    public record Peak(String series, double x, double y) {
        /** In words, as precisely as a window shows it. */
        public String describe(Window window) {
            return "Peak of " + series + ": " + window.describe(x, y);
        }
    }

    public Plot {
        series = List.copyOf(series);
        peaks = List.copyOf(peaks);
    }

    Plot(String title, Axis x, Axis y, List<Series> series, String remark) {
        this(title, x, y, series, remark, List.of());
    }

    /** The same with a logarithmic vertical axis. */
    public Plot logarithmic() {
        return new Plot(title, x, new Axis(y.quantity(), y.unit(), Axis.Scale.LOG), series, remark, peaks);
    }

    /** The same without the series of these names. */
    public Plot without(Set<String> names) {
        List<Series> kept =
                series.stream().filter(each -> !names.contains(each.name())).toList();
        return new Plot(
                title,
                x,
                y,
                kept,
                remark,
                peaks.stream().filter(top -> !names.contains(top.series())).toList());
    }

    /** The highest of the peaks. */
    public Optional<Peak> peak() {
        return peaks.stream().max(Comparator.comparingDouble(Peak::y));
    }
}
