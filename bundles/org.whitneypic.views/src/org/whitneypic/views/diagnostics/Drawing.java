package org.whitneypic.views.diagnostics;

import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.Series;
import org.whitneypic.render.chart.Window;
import org.whitneypic.ui.Themes;

/**
 * All that decides how a chart looks.
 *
 * @param marker a time to mark, in s
 */
record Drawing(Plot plot, Window window, Optional<Double> marker, Theme theme) {
    Color colour(Series series) {
        return Themes.colour(theme.series(series.color()));
    }

    /** Where a point lies in a plot area of this size; one that is far outside is brought nearer. */
    Point pixel(double x, double y, Point size) {
        return new Point((int) (Math.clamp(window.x().fraction(x), -1, 2) * size.x), (int)
                ((1 - Math.clamp(window.y().fraction(y), -1, 2)) * size.y));
    }
}
