package org.whitneypic.render.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The part of a plot that is shown. Fractions run from its left and from its foot. */
public record Window(Ruler x, Ruler y) {
    /** A point of a series. */
    public record Hit(Series series, int index) {
        public double x() {
            return series.x()[index];
        }

        public double y() {
            return series.y()[index];
        }
    }

    /** Shows all points. */
    public static Window around(Plot plot) {
        List<Series> lines = plot.series().stream().map(Series::outline).toList();
        boolean cloud = lines.stream().anyMatch(series -> series.style() == Series.Style.CLOUD);
        return new Window(
                Ruler.around(plot.x(), lines.stream().flatMapToDouble(series -> Arrays.stream(series.x())), cloud),
                Ruler.around(plot.y(), lines.stream().flatMapToDouble(series -> Arrays.stream(series.y())), true));
    }

    /** Shows all that this and another window on the same axes show. */
    public Window union(Window other) {
        return new Window(union(x, other.x), union(y, other.y));
    }

    private static Ruler union(Ruler one, Ruler other) {
        Interval a = one.places();
        Interval b = other.places();
        return new Ruler(one.axis(), new Interval(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())));
    }

    /** A point in words, as precisely as the window shows it: "2.5 GHz, 3 mV/m". */
    public String describe(double atX, double atY) {
        return x.format(atX) + ", " + y.format(atY);
    }

    /** The shown point that is nearest to a pixel of a picture of the window, if one is within reach. */
    public Optional<Hit> nearest(Plot plot, int column, int row, int width, int height, double reach) {
        Optional<Hit> best = Optional.empty();
        double least = reach * reach;
        for (Series series : plot.series()) {
            for (int i = 0; i < series.size(); i++) {
                double across = x.fraction(series.x()[i]) * width - column;
                if (across * across <= least) {
                    double down = (1 - y.fraction(series.y()[i])) * height - row;
                    if (across * across + down * down <= least) {
                        least = across * across + down * down;
                        best = Optional.of(new Hit(series, i));
                    }
                }
            }
        }
        return best;
    }
}
