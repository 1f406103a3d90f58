package org.whitneypic.views.diagnostics;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.jspecify.annotations.Nullable;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.Interval;
import org.whitneypic.render.chart.Ruler;
import org.whitneypic.render.chart.Series;
import org.whitneypic.render.chart.Window;
import org.whitneypic.ui.Themes;

/**
 * Hands a drawing to SWTChart. The chart is given the rulers' marks, not SI values, so its axes are always linear
 * with numbers near 1, and zeros on a log scale need no care here.
 */
final class PlotCanvas {
    /** Points further out than this many windows are drawn there, so that their pixels cannot overflow. */
    private static final double FARTHEST = 1000;

    private static final int TICK_SPACING_X = 70;
    private static final int TICK_SPACING_Y = 32;

    private final Chart chart;
    private final Overlay overlay;
    private final CloudLayer clouds;
    private Optional<Drawing> drawing = Optional.empty();

    PlotCanvas(Composite parent) {
        chart = new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE);
        chart.getLegend().setVisible(false);
        chart.getTitle().setVisible(false);
        chart.getTitle().setFont(parent.getFont());
        Font font = smallFont(parent);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setFont(font);
            axis.getTick().setFont(font);
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        // The workbench's style sheets would paint over the theme's colours.
        List.of(chart, area()).forEach(control -> control.setData("org.eclipse.e4.ui.css.disabled", true));
        clouds = new CloudLayer(area());
        overlay = new Overlay(area(), font);
        chart.getPlotArea().addCustomPaintListener(clouds);
        chart.getPlotArea().addCustomPaintListener(overlay);
        chart.addListener(SWT.Resize, _ -> spaceTicks());
        // Only Chart.dispose frees what the axes hold, and a parent does not call it.
        parent.addDisposeListener(_ -> chart.dispose());
    }

    /** A size below the owner's font, which lives as long as the owner. */
    static Font smallFont(Control owner) {
        return JFaceResources.managerFor(owner)
                .create(FontDescriptor.createFrom(owner.getFont()).increaseHeight(-1));
    }

    Chart chart() {
        return chart;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    Overlay overlay() {
        return overlay;
    }

    Optional<Window> window() {
        return drawing.map(Drawing::window);
    }

    void show(Drawing next) {
        boolean restyled = drawing.filter(last -> last.theme() == next.theme()).isEmpty();
        drawing = Optional.of(next);
        chart.suspendUpdate(true);
        try {
            if (restyled) {
                style(next.theme());
            }
            number(chart.getAxisSet().getXAxis(0), next.window().x());
            number(chart.getAxisSet().getYAxis(0), next.window().y());
            ISeriesSet lines = chart.getSeriesSet();
            Arrays.stream(lines.getSeries()).forEach(line -> lines.deleteSeries(line.getId()));
            for (Series series : next.plot().series()) {
                if (series.style() != Series.Style.CLOUD && series.size() > 0) {
                    addLine(series.outline(), next);
                }
            }
        } finally {
            chart.suspendUpdate(false);
        }
        spaceTicks();
        clouds.show(next);
        overlay.show(next);
        chart.redraw();
    }

    /** Paints the chart at another size, under a title. */
    void print(GC gc, Rectangle bounds, String title) {
        overlay.point(Optional.empty());
        chart.getTitle().setText(title);
        chart.getTitle().setVisible(true);
        try {
            clouds.whilePrinting(() -> chart.printChart(gc, bounds));
        } finally {
            chart.getTitle().setVisible(false);
        }
    }

    private void style(Theme theme) {
        chart.setBackground(Themes.colour(theme.background()));
        chart.getPlotArea().setBackground(Themes.colour(theme.background()));
        chart.getTitle().setForeground(Themes.colour(theme.foreground()));
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setForeground(Themes.colour(theme.foreground()));
            axis.getTick().setForeground(Themes.colour(theme.muted()));
            axis.getGrid().setForeground(Themes.colour(theme.grid()));
        }
    }

    private static void number(IAxis axis, Ruler ruler) {
        axis.getTitle().setText(ruler.title());
        axis.getTick().setFormat(new Labels(ruler));
        axis.setRange(new Range(ruler.marks().low(), ruler.marks().high()));
    }

    private void spaceTicks() {
        window().ifPresent(window -> {
            boolean changed = space(chart.getAxisSet().getXAxis(0), window.x(), area().getSize().x, TICK_SPACING_X);
            changed |= space(chart.getAxisSet().getYAxis(0), window.y(), area().getSize().y, TICK_SPACING_Y);
            if (changed) {
                chart.updateLayout();
            }
        });
    }

    private static boolean space(IAxis axis, Ruler ruler, int length, int usual) {
        int whole = ruler.prefersWholeMarks()
                ? (int) (length / Math.max(ruler.marks().span(), 1))
                : 0;
        int spacing = Math.max(Math.max(usual, length / 8), whole);
        boolean changed = axis.getTick().getTickMarkStepHint() != spacing;
        axis.getTick().setTickMarkStepHint(spacing);
        return changed;
    }

    private void addLine(Series series, Drawing in) {
        String id = "series " + chart.getSeriesSet().getSeries().length;
        var line = (ILineSeries<?>) chart.getSeriesSet().createSeries(SeriesType.LINE, id);
        line.setDescription(series.name());
        line.setLineColor(in.colour(series));
        line.setLineWidth(2);
        line.setLineStyle(
                series.style() == Series.Style.DOTS
                        ? LineStyle.NONE
                        : Dashes.of(series).ofChart());
        line.setAntialias(SWT.ON);
        line.setSymbolType(
                series.size() == 1 || series.style() != Series.Style.LINE
                        ? PlotSymbolType.CIRCLE
                        : PlotSymbolType.NONE);
        line.setSymbolColor(in.colour(series));
        line.setXSeries(marks(series.x(), in.window().x()));
        line.setYSeries(marks(series.y(), in.window().y()));
    }

    private static double[] marks(double[] values, Ruler ruler) {
        Interval ends = ruler.marks();
        return Arrays.stream(values)
                .map(value -> ends.at(Math.clamp(ruler.fraction(value), -FARTHEST, FARTHEST)))
                .toArray();
    }

    /** Writes a ruler's labels, and reads none back. */
    private static final class Labels extends Format {
        private static final long serialVersionUID = 1;

        private final transient Ruler ruler;

        Labels(Ruler ruler) {
            this.ruler = ruler;
        }

        @Override
        public StringBuffer format(Object mark, StringBuffer text, FieldPosition position) {
            return text.append(ruler.label(((Number) mark).doubleValue()));
        }

        @Override
        public @Nullable Object parseObject(String source, ParsePosition position) {
            return null;
        }
    }
}
