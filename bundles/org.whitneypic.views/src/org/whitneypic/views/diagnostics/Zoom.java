package org.whitneypic.views.diagnostics;

import java.util.Optional;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.Ruler;
import org.whitneypic.render.chart.Series;
import org.whitneypic.render.chart.Window;

/** The ranges that the user has chosen. An axis without one follows the data. */
final class Zoom {
    /** Keeps the first and last dots off the frame. */
    private static final double MARGIN = 0.04;

    private Optional<Ruler> x = Optional.empty();
    private Optional<Ruler> y = Optional.empty();

    /** A range that was chosen on another scale, or for another quantity, does not count. */
    Window window(Plot plot) {
        x = x.filter(ruler -> ruler.axis().equals(plot.x()));
        y = y.filter(ruler -> ruler.axis().equals(plot.y()));
        Window all = Window.around(plot);
        return new Window(x.orElse(hasDots(plot) ? all.x().part(-MARGIN, 1 + MARGIN) : all.x()), y.orElse(all.y()));
    }

    private static boolean hasDots(Plot plot) {
        return plot.series().stream()
                .map(Series::style)
                .anyMatch(style -> style == Series.Style.DOTS || style == Series.Style.JOINED_DOTS);
    }

    void setX(Ruler ruler) {
        x = Optional.of(ruler);
    }

    void setY(Ruler ruler) {
        y = Optional.of(ruler);
    }

    boolean isSet() {
        return x.isPresent() || y.isPresent();
    }

    void reset() {
        x = Optional.empty();
        y = Optional.empty();
    }
}
