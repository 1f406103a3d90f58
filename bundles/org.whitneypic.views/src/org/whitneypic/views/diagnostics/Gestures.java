package org.whitneypic.views.diagnostics;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.whitneypic.render.chart.Window;

/** Turns the mouse and keys on a plot into zooms and pans. */
final class Gestures {
    /** A drag that is shorter than this along an axis leaves that axis alone. */
    private static final int SHORTEST_DRAG = 12;

    private static final double NOTCH = 0.8;
    private static final double KEY_PAN = 0.1;

    private record Drag(Point from, Window window, boolean pans) {}

    private final PlotCanvas canvas;
    private final Control area;
    private final Zoom zoom;
    private final Runnable zoomed;
    private Optional<Drag> drag = Optional.empty();

    Gestures(PlotCanvas canvas, Zoom zoom, Runnable zoomed) {
        this.canvas = canvas;
        this.zoom = zoom;
        this.zoomed = zoomed;
        area = canvas.area();
    }

    void install() {
        area.setCursor(area.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        area.addListener(SWT.MouseDown, this::press);
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, this::release);
        area.addListener(SWT.MouseExit, _ -> canvas.overlay().point(Optional.empty()));
        area.addListener(SWT.MouseDoubleClick, _ -> reset());
        area.addListener(SWT.MouseVerticalWheel, this::turn);
        area.addListener(SWT.KeyDown, this::type);
        area.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.doit);
    }

    private void press(Event event) {
        area.forceFocus();
        if (event.button <= 2 && event.count < 2) {
            boolean pans = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
            drag = canvas.window().map(window -> new Drag(new Point(event.x, event.y), window, pans));
        }
    }

    private void move(Event event) {
        canvas.overlay().point(drag.isPresent() ? Optional.empty() : Optional.of(new Point(event.x, event.y)));
        drag.ifPresent(held -> {
            Point size = area.getSize();
            if (held.pans()) {
                pan(
                        held.window(),
                        (held.from().x - event.x) / (double) size.x,
                        (event.y - held.from().y) / (double) size.y);
            } else {
                canvas.overlay().band(band(held.from(), event));
            }
        });
    }

    private void release(Event event) {
        Optional<Rectangle> chosen = drag.filter(held -> !held.pans()).flatMap(held -> band(held.from(), event));
        endDrag();
        chosen.ifPresent(band -> canvas.window().ifPresent(window -> {
            double width = area.getSize().x;
            double height = area.getSize().y;
            if (band.width < width) {
                zoom.setX(window.x().part(band.x / width, (band.x + band.width) / width));
            }
            if (band.height < height) {
                zoom.setY(window.y().part(1 - band.y / height, 1 - (band.y + band.height) / height));
            }
            zoomed.run();
        }));
    }

    private void endDrag() {
        drag = Optional.empty();
        canvas.overlay().band(Optional.empty());
    }

    private Optional<Rectangle> band(Point from, Event to) {
        Point size = area.getSize();
        int x = Math.clamp(to.x, 0, size.x);
        int y = Math.clamp(to.y, 0, size.y);
        boolean wide = Math.abs(x - from.x) >= SHORTEST_DRAG;
        boolean tall = Math.abs(y - from.y) >= SHORTEST_DRAG;
        var band = new Rectangle(
                wide ? Math.min(x, from.x) : 0,
                tall ? Math.min(y, from.y) : 0,
                wide ? Math.abs(x - from.x) : size.x,
                tall ? Math.abs(y - from.y) : size.y);
        return wide || tall ? Optional.of(band) : Optional.empty();
    }

    private void turn(Event event) {
        event.doit = false;
        Point size = area.getSize();
        if (event.count != 0) {
            double factor = event.count > 0 ? NOTCH : 1 / NOTCH;
            stretch(factor, event.x / (double) size.x, 1 - event.y / (double) size.y, event.stateMask);
        }
    }

    private void type(Event event) {
        switch (event.character == '+' || event.character == '-' ? event.character : event.keyCode) {
            case '+', '=' -> stretch(NOTCH, 0.5, 0.5, SWT.NONE);
            case '-' -> stretch(1 / NOTCH, 0.5, 0.5, SWT.NONE);
            case SWT.ARROW_LEFT -> canvas.window().ifPresent(window -> pan(window, -KEY_PAN, 0));
            case SWT.ARROW_RIGHT -> canvas.window().ifPresent(window -> pan(window, KEY_PAN, 0));
            case SWT.ARROW_UP -> canvas.window().ifPresent(window -> pan(window, 0, KEY_PAN));
            case SWT.ARROW_DOWN -> canvas.window().ifPresent(window -> pan(window, 0, -KEY_PAN));
            case SWT.HOME -> reset();
            case SWT.ESC -> endDrag();
            default -> {
                // Other keys belong to the workbench.
            }
        }
    }

    private void stretch(double factor, double aboutX, double aboutY, int keys) {
        canvas.window().ifPresent(window -> {
            if ((keys & SWT.SHIFT) == 0) {
                zoom.setX(window.x().stretched(factor, aboutX));
            }
            if ((keys & SWT.MOD1) == 0) {
                zoom.setY(window.y().stretched(factor, aboutY));
            }
            zoomed.run();
        });
    }

    private void pan(Window window, double right, double up) {
        zoom.setX(window.x().part(right, 1 + right));
        zoom.setY(window.y().part(up, 1 + up));
        zoomed.run();
    }

    private void reset() {
        endDrag();
        zoom.reset();
        zoomed.run();
    }
}
