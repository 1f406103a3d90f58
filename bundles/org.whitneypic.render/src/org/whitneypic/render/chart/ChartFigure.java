package org.whitneypic.render.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whitneypic.render.Area;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.Surface;
import org.whitneypic.render.Theme;
import org.whitneypic.render.Ticks;
import org.whitneypic.render.Unit;

/** Paints a plot with its axes and legend, where there is no widget to do it. */
public final class ChartFigure {
    /** Below this a log axis is marked between the powers of ten too. A {@link Window#around} never is. */
    private static final double FEW_DECADES = 2;

    private static final int GAP = 4;
    private static final int SWATCH = 9;
    private static final int LEGEND_LINES = 4;
    private static final int TICK_SPACING_X = 60;
    private static final int TICK_SPACING_Y = 28;

    private record Mark(double fraction, String label) {}

    private final Plot plot;
    private final Window window;
    private final Theme theme;
    private final Surface surface;
    private final int line;

    public ChartFigure(Plot plot, Window window, Theme theme, Surface surface) {
        this.plot = plot;
        this.window = window;
        this.theme = theme;
        this.surface = surface;
        line = surface.lineHeight();
    }

    /** Fills a size in points, on a surface that holds the theme's background. */
    public void paint(int width, int height) {
        int labels = Math.max(surface.textWidth("-0.88"), widest(marks(window.y(), height / TICK_SPACING_Y)));
        int left = line + labels + 3 * GAP;
        int right = width - 5 * GAP;
        int top = legend(left, right) + GAP;
        var area = new Area(left, top, Math.max(1, right - left), Math.max(1, height - top - 2 * line - 2 * GAP));
        axes(area);
        if (plot.series().stream().anyMatch(series -> series.style() == Series.Style.CLOUD)) {
            int scale = surface.scale();
            surface.pixels(
                    CloudPixels.draw(plot, window, theme, scale * area.width(), scale * area.height(), scale), area);
        } else {
            plot.series().forEach(series -> curve(series.outline(), area));
        }
        plot.peak().ifPresent(peak -> name(peak, area));
    }

    /** Writes the series' names and the remark, and gives the lower edge of their lines. */
    private int legend(int left, int right) {
        int x = left;
        int y = GAP;
        for (Series series : plot.series()) {
            int length = SWATCH + GAP + surface.textWidth(series.name());
            if (x > left && x + length > right) {
                if (y >= (LEGEND_LINES - 1) * line) {
                    surface.text("…", x, y, theme.muted());
                    break;
                }
                x = left;
                y += line;
            }
            surface.fill(new Area(x, y + (line - SWATCH) / 2, SWATCH, SWATCH), theme.series(series.color()));
            surface.text(series.name(), x + SWATCH + GAP, y, theme.foreground());
            x += length + 3 * GAP;
        }
        int length = surface.textWidth(plot.remark());
        y += length > 0 && x + length > right ? line : 0;
        surface.text(plot.remark(), right - length, y, theme.muted());
        return y + line;
    }

    private void axes(Area area) {
        int spacing = Math.max(TICK_SPACING_X, widest(marks(window.x(), 10)) + 4 * GAP);
        for (Mark mark : marks(window.x(), Math.min(area.width() / spacing, 10))) {
            int x = area.x() + (int) Math.round(mark.fraction() * area.width());
            surface.fill(new Area(x, area.y(), 1, area.height()), theme.grid());
            surface.fill(new Area(x, area.bottom(), 1, GAP), theme.muted());
            surface.text(mark.label(), x - surface.textWidth(mark.label()) / 2, area.bottom() + GAP, theme.muted());
        }
        for (Mark mark : marks(window.y(), Math.min(area.height() / TICK_SPACING_Y, 10))) {
            int y = area.bottom() - (int) Math.round(mark.fraction() * area.height());
            surface.fill(new Area(area.x(), y, area.width(), 1), theme.grid());
            surface.fill(new Area(area.x() - GAP, y, GAP, 1), theme.muted());
            int x = area.x() - GAP - 2 - surface.textWidth(mark.label());
            surface.text(mark.label(), x, y - line / 2, theme.muted());
        }
        surface.fill(new Area(area.x(), area.y(), 1, area.height()), theme.muted());
        surface.fill(new Area(area.x(), area.bottom(), area.width(), 1), theme.muted());
        String across = window.x().title();
        int x = area.x() + (area.width() - surface.textWidth(across)) / 2;
        surface.text(across, x, area.bottom() + GAP + line, theme.foreground());
        String up = window.y().title();
        surface.uprightText(up, 2, area.y() + (area.height() + surface.textWidth(up)) / 2, theme.foreground());
    }

    private static List<Mark> marks(Ruler ruler, int intervals) {
        Interval ends = ruler.marks();
        if (ruler.axis().isLog() && ends.span() >= 1 && ends.span() < FEW_DECADES && intervals >= 3 * ends.span()) {
            return roundMarks(ends);
        }
        List<Mark> marks = new ArrayList<>();
        for (Ticks.Tick tick : Ticks.linear(ends.low(), ends.high(), Math.max(2, intervals), new Unit("", 0))) {
            if (!ruler.prefersWholeMarks() || Math.abs(tick.value() - Math.rint(tick.value())) < 1e-9) {
                double mark = ruler.prefersWholeMarks() ? Math.rint(tick.value()) : tick.value();
                marks.add(new Mark(ends.fractionOf(mark), ruler.label(mark)));
            }
        }
        return marks;
    }

    /** At 1, 2 and 5 times the powers of ten, between two exponents. */
    private static List<Mark> roundMarks(Interval ends) {
        List<Mark> marks = new ArrayList<>();
        for (double decade = Math.floor(ends.low()); decade <= ends.high(); decade++) {
            for (int digit : List.of(1, 2, 5)) {
                double fraction = ends.fractionOf(decade + Math.log10(digit));
                if (fraction >= 0 && fraction <= 1) {
                    marks.add(new Mark(fraction, Numbers.brief(digit * Math.pow(10, decade), 3)));
                }
            }
        }
        return marks;
    }

    private int widest(List<Mark> marks) {
        return marks.stream()
                .mapToInt(mark -> surface.textWidth(mark.label()))
                .max()
                .orElse(0);
    }

    private void curve(Series series, Area area) {
        double[] x = Arrays.stream(series.x()).map(each -> across(each, area)).toArray();
        double[] y = Arrays.stream(series.y()).map(each -> down(each, area)).toArray();
        int color = theme.series(series.color());
        if (series.style() != Series.Style.DOTS) {
            surface.curve(x, y, color);
        }
        if (series.style() != Series.Style.LINE) {
            for (int i = 0; i < x.length; i++) {
                surface.curve(new double[] {x[i]}, new double[] {y[i]}, color);
            }
        }
    }

    private double across(double x, Area area) {
        return area.x() + 0.5 + Math.clamp(window.x().fraction(x), 0, 1) * area.width();
    }

    private double down(double y, Area area) {
        return area.bottom() + 0.5 - Math.clamp(window.y().fraction(y), 0, 1) * area.height();
    }

    private void name(Plot.Peak peak, Area area) {
        int x = (int) across(peak.x(), area);
        int y = (int) down(peak.y(), area);
        String text = peak.describe(window);
        int length = surface.textWidth(text);
        int left = x + 2 * GAP + length < area.right() ? x + 2 * GAP : Math.max(area.x(), x - 2 * GAP - length);
        surface.fillOval(new Area(x - 2, y - 2, 5, 5), theme.foreground());
        surface.fill(new Area(left, y - line / 2, length, line), theme.background());
        surface.text(text, left, y - line / 2, theme.foreground());
    }
}
