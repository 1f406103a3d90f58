package org.whitneypic.editor.mesh;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.Theme;
import org.whitneypic.ui.Themes;

/** Bars for the number of cells in equal ranges of quality. One cell is enough to show a bar. */
final class Histogram {

    private static final int HEIGHT = 84;
    private static final int LEAST_BAR = 2;

    private final Canvas canvas;
    private List<Integer> counts = List.of();

    Histogram(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, HEIGHT).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseMove, event -> canvas.setToolTipText(describe(event.x)));
    }

    void show(List<Integer> next) {
        counts = next;
        canvas.redraw();
    }

    private String describe(int x) {
        if (counts.isEmpty()) {
            return "";
        }
        int bin = Math.clamp(x * counts.size() / canvas.getSize().x, 0, counts.size() - 1);
        return "Cells of quality " + edge(bin) + " to " + edge(bin + 1) + ": " + counts.get(bin);
    }

    private String edge(int bin) {
        return Numbers.brief(bin / (double) counts.size(), 2);
    }

    private void paint(GC gc) {
        Theme theme = Themes.of(canvas);
        Rectangle area = canvas.getClientArea();
        gc.setBackground(Themes.colour(theme.background()));
        gc.fillRectangle(area);
        int base = area.height - gc.getFontMetrics().getHeight() - 2;
        int most = counts.stream().reduce(1, Math::max);
        gc.setBackground(Themes.colour(theme.series(0)));
        for (int bin = 0; bin < counts.size(); bin++) {
            int count = counts.get(bin);
            int height = count == 0 ? 0 : Math.max(LEAST_BAR, (int) ((base - 4L) * count / most));
            gc.fillRectangle(
                    bin * area.width / counts.size() + 1, base - height, area.width / counts.size() - 2, height);
        }
        gc.setForeground(Themes.colour(theme.muted()));
        gc.drawLine(0, base, area.width, base);
        gc.drawString("0 (flat)", 2, base + 1, true);
        gc.drawString("0.5", (area.width - gc.stringExtent("0.5").x) / 2, base + 1, true);
        gc.drawString("1 (regular)", area.width - gc.stringExtent("1 (regular)").x - 2, base + 1, true);
    }
}
