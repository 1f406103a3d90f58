package org.whitneypic.render;

import static org.whitneypic.render.Layout.BAR_WIDTH;
import static org.whitneypic.render.Layout.GAP;

import java.util.ArrayList;
import java.util.List;
import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Ticks.Tick;

/** Paints what surrounds a figure's pixels. */
final class Annotations {
    private final Figure figure;
    private final Painter painter;
    private final Theme theme;
    private final Viewport viewport;
    private final Area plot;
    private final int line;

    Annotations(Figure figure, Painter painter) {
        this.figure = figure;
        this.painter = painter;
        theme = figure.theme();
        viewport = figure.viewport();
        plot = viewport.plot();
        line = painter.lineHeight();
    }

    void paint(List<HighlightLayer.Label> labels) {
        if (figure.scene().mesh().dimension() == 2) {
            frame(plot, theme.grid());
            axes();
        } else {
            extent();
        }
        figure.scale()
                .ifPresent(scale -> colourBar(
                        scale, figure.scene().colouring().orElseThrow().quantity()));
        painter.text(figure.scene().caption(), plot.x(), GAP, theme.foreground());
        legend();
        labels(labels);
    }

    private void axes() {
        Vec3 low = viewport.place(plot.x(), plot.bottom());
        Vec3 high = viewport.place(plot.right(), plot.y());
        Unit unit = Unit.ofLengths(figure.scene().mesh().bounds());
        int spacing = Math.max(3 * line, widest(Ticks.linear(low.x(), high.x(), 10, unit)) + 3 * GAP);
        for (Tick tick : Ticks.linear(low.x(), high.x(), Math.max(2, plot.width() / spacing), unit)) {
            int x = (int) viewport.pointX(new Vec3(tick.value(), 0, 0));
            painter.fill(new Area(x, plot.bottom(), 1, GAP), theme.muted());
            painter.text(tick.label(), x - painter.textWidth(tick.label()) / 2, plot.bottom() + GAP, theme.muted());
        }
        String title = unit.title("x");
        int titleX = plot.x() + (plot.width() - painter.textWidth(title)) / 2;
        painter.text(title, titleX, plot.bottom() + GAP + line, theme.foreground());

        List<Tick> ticks = Ticks.linear(low.y(), high.y(), Math.max(2, plot.height() / spacing), unit);
        boolean level = widest(ticks) <= plot.x() - line - 2 * GAP;
        for (Tick tick : ticks) {
            int y = (int) viewport.pointY(new Vec3(0, tick.value(), 0));
            int length = painter.textWidth(tick.label());
            painter.fill(new Area(plot.x() - GAP, y, GAP, 1), theme.muted());
            if (level) {
                painter.text(tick.label(), plot.x() - GAP - 2 - length, y - line / 2, theme.muted());
            } else {
                painter.uprightText(tick.label(), plot.x() - GAP - line, y + length / 2, theme.muted());
            }
        }
        uprightTitle(unit.title("y"), 2);
    }

    /** Names the triad's arms, and below the plot gives the mesh's reach along each and the place of the cut. */
    private void extent() {
        Triad triad = new Triad(viewport, theme);
        triad.label(painter);
        Bounds bounds = figure.scene().mesh().bounds();
        Unit unit = Unit.ofLengths(bounds);
        int x = plot.x();
        int y = plot.bottom() + GAP;
        for (int axis = 0; axis < 3 + figure.cutLevel().stream().count(); axis++) {
            int along = axis < 3 ? axis : figure.camera().cut().across().axis();
            double size = bounds.size().get(along);
            String name = (axis < 3 ? "" : "cut at ") + Triad.name(along) + " ";
            String text = axis < 3
                    ? length(bounds.min().get(axis), size, unit) + " to "
                            + length(bounds.max().get(axis), size, unit)
                    : "= " + length(figure.cutLevel().orElseThrow(), size, unit);
            text += " " + unit.symbol();
            if (x > plot.x()
                    && x + painter.textWidth(name + text) > figure.layout().width()) {
                x = plot.x();
                y += line;
            }
            painter.text(name, x, y, triad.colour(along));
            painter.text(text, x + painter.textWidth(name), y, theme.muted());
            x += painter.textWidth(name + text) + 3 * GAP;
        }
    }

    /** A coordinate, to the third digit of the size that it is part of. */
    private static String length(double value, double size, Unit unit) {
        double step = Math.pow(10, Math.floor(Math.log10(size) + 1e-9) - 2);
        return Numbers.brief(Math.rint(value / step) * step / unit.factor(), 9);
    }

    private void colourBar(ColourScale scale, Quantity quantity) {
        Area bar = new Area(plot.right() + 2 * GAP, plot.y(), BAR_WIDTH, plot.height());
        for (int row = 0; row < bar.height(); row++) {
            int rgb = scale.map().at(1 - (row + 0.5) / bar.height());
            painter.fill(new Area(bar.x(), bar.y() + row, bar.width(), 1), rgb);
        }
        frame(bar, theme.muted());
        List<Tick> ticks = scale.ticks(Math.clamp(bar.height() / (3 * line / 2), 3, 8));
        for (Tick tick : ticks) {
            int y = bar.bottom() - (int) Math.round(scale.position(tick.value()) * bar.height());
            painter.fill(new Area(bar.right(), y, GAP, 1), theme.muted());
            painter.text(tick.label(), bar.right() + GAP + 2, y - line / 2, theme.muted());
        }
        uprightTitle(
                scale.unit(quantity.unit()).title(quantity.symbol()),
                figure.layout().width() - line - GAP);
    }

    private void legend() {
        List<String> entries = Layout.entries(figure.scene());
        List<Cloud> clouds = figure.scene().clouds();
        Theme ground = Renderer.atZero(figure.scale(), theme);
        for (int index = 0; index < figure.layout().legend().size(); index++) {
            Area area = figure.layout().legend().get(index);
            int middle = area.y() + line / 2;
            boolean shown = index == clouds.size() || clouds.get(index).shown();
            if (index == clouds.size()) {
                painter.text("→", area.x(), area.y(), theme.foreground());
            } else {
                int rgb = ground.series(clouds.get(index).series());
                painter.fillOval(new Area(area.x(), middle - 4, 9, 9), shown ? rgb : theme.grid());
            }
            int x = area.x() + Layout.MARK;
            painter.text(entries.get(index), x, area.y(), shown ? theme.foreground() : theme.muted());
            if (!shown) {
                painter.fill(new Area(x, middle, area.right() - x, 1), theme.muted());
            }
        }
    }

    /** Each label goes above its anchor or else below; one that has no free room is left out, the strong ones last. */
    private void labels(List<HighlightLayer.Label> labels) {
        List<Area> taken = new ArrayList<>();
        for (HighlightLayer.Label label : labels.reversed()) {
            double x = viewport.pointX(label.anchor());
            double y = viewport.pointY(label.anchor());
            int width = painter.textWidth(label.text()) + 2 * GAP;
            if (!plot.contains(x, y) || width > plot.width()) {
                continue;
            }
            int left = Math.clamp((int) x - width / 2, plot.x(), plot.right() - width);
            for (int top : new int[] {(int) y - line - 2 * GAP, (int) y + 2 * GAP}) {
                Area box = new Area(left, top, width, line);
                if (top > plot.y()
                        && box.bottom() < plot.bottom()
                        && taken.stream().noneMatch(box::overlaps)) {
                    taken.add(box);
                    frame(box, label.rgb());
                    painter.fill(box, label.strong() ? label.rgb() : theme.background());
                    painter.text(
                            label.text(), left + GAP, top, label.strong() ? theme.background() : theme.foreground());
                    break;
                }
            }
        }
    }

    private void uprightTitle(String title, int x) {
        painter.uprightText(title, x, plot.y() + (plot.height() + painter.textWidth(title)) / 2, theme.foreground());
    }

    private int widest(List<Tick> ticks) {
        return ticks.stream()
                .mapToInt(tick -> painter.textWidth(tick.label()))
                .max()
                .orElse(0);
    }

    /** A line just outside an area. */
    private void frame(Area area, int rgb) {
        painter.fill(new Area(area.x() - 1, area.y() - 1, area.width() + 2, 1), rgb);
        painter.fill(new Area(area.x() - 1, area.bottom(), area.width() + 2, 1), rgb);
        painter.fill(new Area(area.x() - 1, area.y(), 1, area.height()), rgb);
        painter.fill(new Area(area.right(), area.y(), 1, area.height()), rgb);
    }
}
