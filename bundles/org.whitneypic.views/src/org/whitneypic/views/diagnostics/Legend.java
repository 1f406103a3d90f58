package org.whitneypic.views.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.Series;
import org.whitneypic.ui.Themes;

/** The names of the series, which a click hides or shows, and then the plot's remark, in as many lines as they need. */
public final class Legend extends Canvas {
    private static final int MARGIN = 8;
    private static final int SWATCH = 10;
    private static final int SAMPLE = 24;
    private static final int GAP = 12;

    /** Where runs are compared, a line has a sample of its dashes in place of a swatch. */
    private record Entry(String name, int color, boolean shown, Optional<Dashes> dashes) {
        int indent() {
            return (dashes.isPresent() ? SAMPLE : SWATCH) + 4;
        }
    }

    private final Font font;
    private List<Entry> entries = List.of();
    private String remark = "";
    private Theme theme = Theme.LIGHT;

    Legend(Composite parent, Consumer<String> toggle) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        font = PlotCanvas.smallFont(this);
        setToolTipText("Click a name to hide or show its series");
        addPaintListener(event -> paint(event.gc, getSize().x, 0));
        addListener(SWT.MouseDown, event -> {
            if (event.button == 1) {
                nameAt(event.x, event.y).ifPresent(toggle);
            }
        });
        addListener(
                SWT.MouseMove,
                event -> setCursor(nameAt(event.x, event.y)
                        .map(_ -> getDisplay().getSystemCursor(SWT.CURSOR_HAND))
                        .orElse(null)));
    }

    /** The name of the series whose entry covers a pixel. */
    public Optional<String> nameAt(int x, int y) {
        List<Rectangle> boxes = boxes(getSize().x);
        for (int i = 0; i < entries.size(); i++) {
            if (boxes.get(i).contains(x, y)) {
                return Optional.of(entries.get(i).name());
            }
        }
        return Optional.empty();
    }

    void show(Plot plot, Set<String> hidden, Theme colours) {
        List<Entry> next = new ArrayList<>();
        boolean compared =
                plot.series().stream().anyMatch(each -> each.run() > 0 && each.style() != Series.Style.CLOUD);
        for (Series series : plot.series()) {
            Optional<Dashes> dashes = compared ? Optional.of(Dashes.of(series)) : Optional.empty();
            next.add(new Entry(series.name(), series.color(), !hidden.contains(series.name()), dashes));
        }
        if (!next.equals(entries) || !plot.remark().equals(remark) || colours != theme) {
            entries = next;
            remark = plot.remark();
            theme = colours;
            redraw();
        }
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int width = widthHint == SWT.DEFAULT ? getParent().getSize().x : widthHint;
        Rectangle last = boxes(width).getLast();
        return new Point(width, last.y + last.height + 2);
    }

    /** The box of each entry, and last that of the remark. */
    private List<Rectangle> boxes(int width) {
        var gc = new GC(this);
        try {
            gc.setFont(font);
            int height = gc.getFontMetrics().getHeight() + 2;
            List<Rectangle> boxes = new ArrayList<>();
            int x = MARGIN;
            int y = 0;
            for (int i = 0; i <= entries.size(); i++) {
                boolean entry = i < entries.size();
                int length = entry
                        ? entries.get(i).indent()
                                + gc.stringExtent(entries.get(i).name()).x
                        : gc.stringExtent(remark).x;
                if (length > 0 && x > MARGIN && x + length > width - MARGIN) {
                    x = MARGIN;
                    y += height;
                }
                boxes.add(new Rectangle(entry ? x : Math.max(x, width - MARGIN - length), y, length, height));
                x += length + GAP;
            }
            return boxes;
        } finally {
            gc.dispose();
        }
    }

    void paint(GC gc, int width, int top) {
        List<Rectangle> boxes = boxes(width);
        gc.setBackground(Themes.colour(theme.background()));
        gc.fillRectangle(0, top, width, boxes.getLast().y + 2 * boxes.getLast().height);
        gc.setFont(font);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Rectangle box = boxes.get(i);
            int y = top + box.y + (box.height - SWATCH) / 2 - 1;
            mark(gc, entry, box.x, y);
            gc.setForeground(Themes.colour(entry.shown() ? theme.foreground() : theme.muted()));
            gc.drawString(entry.name(), box.x + entry.indent(), top + box.y, true);
        }
        gc.setForeground(Themes.colour(theme.muted()));
        gc.drawString(remark, boxes.getLast().x, top + boxes.getLast().y, true);
    }

    private void mark(GC gc, Entry entry, int x, int y) {
        gc.setForeground(Themes.colour(theme.series(entry.color())));
        gc.setLineStyle(entry.dashes().orElse(Dashes.SOLID).ofSwt());
        if (entry.dashes().isPresent() && entry.shown()) {
            gc.setLineWidth(2);
            gc.drawLine(x, y + SWATCH / 2, x + SAMPLE, y + SWATCH / 2);
        } else {
            gc.setLineWidth(1);
            gc.setBackground(entry.shown() ? gc.getForeground() : Themes.colour(theme.background()));
            gc.fillRectangle(x, y, SWATCH, SWATCH);
            gc.drawRectangle(x, y, SWATCH - 1, SWATCH - 1);
        }
    }
}
