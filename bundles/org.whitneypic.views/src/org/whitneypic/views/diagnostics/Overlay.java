package org.whitneypic.views.diagnostics;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.ICustomPaintListener;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.Window;
import org.whitneypic.ui.Themes;

/** Paints over the series: the marked time, the peak, the readout at the pointer and the band that is being dragged. */
final class Overlay implements ICustomPaintListener {
    /** The readout snaps to a point that is within so many pixels. */
    private static final int REACH = 24;

    private static final int GAP = 10;
    private static final int PADDING = 3;
    private static final int RING = 4;

    private record Note(String text, Point at) {}

    private final Control area;
    private final Font font;
    private Optional<Drawing> drawing = Optional.empty();
    private Optional<Point> pointer = Optional.empty();
    private Optional<Rectangle> band = Optional.empty();

    Overlay(Control area, Font font) {
        this.area = area;
        this.font = font;
    }

    void show(Drawing next) {
        drawing = Optional.of(next);
    }

    void point(Optional<Point> at) {
        pointer = at;
        area.redraw();
    }

    void band(Optional<Rectangle> dragged) {
        band = dragged;
        area.redraw();
    }

    Optional<String> readout() {
        return drawing.flatMap(this::readout).map(Note::text);
    }

    private Optional<Note> readout(Drawing shown) {
        Point size = area.getSize();
        Window window = shown.window();
        return pointer.map(at -> window.nearest(shown.plot(), at.x, at.y, size.x, size.y, REACH)
                .map(hit -> new Note(
                        hit.series().name() + ": " + window.describe(hit.x(), hit.y()),
                        shown.pixel(hit.x(), hit.y(), size)))
                .orElseGet(() -> new Note(
                        window.describe(
                                window.x().valueAt(at.x / (double) size.x),
                                window.y().valueAt(1 - at.y / (double) size.y)),
                        at)));
    }

    private Note peak(Drawing shown, Plot.Peak peak) {
        return new Note(peak.describe(shown.window()), shown.pixel(peak.x(), peak.y(), area.getSize()));
    }

    @Override
    public void paintControl(PaintEvent event) {
        drawing.ifPresent(shown -> paint(event.gc, shown));
    }

    private void paint(GC gc, Drawing shown) {
        Theme theme = shown.theme();
        gc.setFont(font);
        gc.setAntialias(SWT.ON);
        gc.setLineWidth(1);
        gc.setForeground(Themes.colour(theme.foreground()));
        gc.setLineStyle(SWT.LINE_DASH);
        shown.marker().filter(_ -> shown.plot().x().isTime()).ifPresent(time -> {
            Point size = area.getSize();
            int x = shown.pixel(time, 0, size).x;
            int inside = x == size.x ? x - 1 : x;
            gc.drawLine(inside, 0, inside, size.y);
        });
        gc.setLineStyle(SWT.LINE_SOLID);
        shown.plot().peak().ifPresent(peak -> paint(gc, peak(shown, peak), theme));
        readout(shown).ifPresent(note -> paint(gc, note, theme));
        band.ifPresent(box -> {
            gc.setBackground(Themes.colour(theme.series(0)));
            gc.setAlpha(50);
            gc.fillRectangle(box);
            gc.setAlpha(255);
            gc.setForeground(Themes.colour(theme.series(0)));
            gc.drawRectangle(box);
        });
    }

    /** Rings a point, with its text on the side where there is room. */
    private void paint(GC gc, Note note, Theme theme) {
        Point size = area.getSize();
        Point at = note.at();
        if (!new Rectangle(0, 0, size.x + 1, size.y + 1).contains(at)) {
            return;
        }
        gc.setForeground(Themes.colour(theme.foreground()));
        gc.drawOval(at.x - RING, at.y - RING, 2 * RING, 2 * RING);
        Point extent = gc.stringExtent(note.text());
        int width = extent.x + 2 * PADDING;
        int height = extent.y + PADDING;
        int x = at.x + GAP + width < size.x ? at.x + GAP : Math.max(at.x - GAP - width, 0);
        int y = at.y - GAP - height >= 0 ? at.y - GAP - height : at.y + RING;
        gc.setBackground(Themes.colour(theme.background()));
        gc.fillRectangle(x, y, width, height);
        gc.drawString(note.text(), x + PADDING, y + PADDING / 2, true);
        gc.setForeground(Themes.colour(theme.muted()));
        gc.drawRectangle(x, y, width, height);
    }
}
