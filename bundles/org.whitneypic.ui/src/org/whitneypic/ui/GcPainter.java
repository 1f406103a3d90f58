package org.whitneypic.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.whitneypic.render.Area;
import org.whitneypic.render.Painter;

/** Paints a figure's annotations with SWT. */
record GcPainter(GC gc) implements Painter {
    @Override
    public int lineHeight() {
        return gc.getFontMetrics().getHeight();
    }

    @Override
    public int textWidth(String text) {
        return gc.stringExtent(text).x;
    }

    @Override
    public void text(String text, int x, int y, int rgb) {
        gc.setForeground(Themes.colour(rgb));
        gc.drawString(text, x, y, true);
    }

    @Override
    public void uprightText(String text, int x, int y, int rgb) {
        Transform before = new Transform(gc.getDevice());
        Transform turn = new Transform(gc.getDevice());
        try {
            gc.getTransform(before);
            gc.getTransform(turn);
            turn.translate(x, y);
            turn.rotate(-90);
            gc.setTransform(turn);
            text(text, 0, 0, rgb);
        } finally {
            gc.setTransform(before);
            before.dispose();
            turn.dispose();
        }
    }

    @Override
    public void fill(Area area, int rgb) {
        gc.setBackground(Themes.colour(rgb));
        gc.fillRectangle(area.x(), area.y(), area.width(), area.height());
    }

    @Override
    public void fillOval(Area area, int rgb) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(Themes.colour(rgb));
        gc.fillOval(area.x(), area.y(), area.width(), area.height());
    }
}
