package org.whitneypic.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.jspecify.annotations.Nullable;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Cloud;
import org.whitneypic.render.Pick;

/** Turns what the mouse and the keys do on a mesh canvas into zoom, pan, turns, clicks and hovering. */
final class Gestures {
    private static final double ZOOM_STEP = 1.25;
    /** In points: a press that moves less is a click. */
    private static final int SLACK = 4;
    /** In points, for an arrow key. */
    private static final int PAN_STEP = 30;
    /** In radians for each point of a drag. */
    private static final double TURN = Math.toRadians(0.5);
    /** A share of the mesh, for a page key. */
    private static final double CUT_STEP = 0.02;

    final List<Consumer<Pick>> pickListeners = new ArrayList<>();
    final List<Consumer<Optional<Pick>>> hoverListeners = new ArrayList<>();
    final List<Consumer<Cloud>> legendListeners = new ArrayList<>();

    private final MeshCanvas canvas;
    private @Nullable Point pointer;
    private @Nullable Point held;
    private boolean dragging;
    private boolean turning;
    private int cursor = SWT.CURSOR_ARROW;

    Gestures(MeshCanvas canvas) {
        this.canvas = canvas;
        listen(SWT.MouseDown, this::press);
        listen(SWT.MouseMove, this::move);
        listen(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        listen(SWT.KeyDown, this::key);
        listen(
                SWT.MouseDoubleClick,
                event -> canvas.figure()
                        .filter(figure -> figure.layout().plot().contains(event.x, event.y))
                        .ifPresent(_ -> canvas.fit()));
        listen(SWT.MouseExit, event -> {
            pointer = null;
            reportHover();
        });
        canvas.addListener(SWT.Traverse, event -> {
            if (event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS) {
                event.doit = true;
            }
        });
    }

    /** Listens to what the overlay leaves. */
    private void listen(int type, Listener listener) {
        canvas.addListener(type, event -> {
            if (!canvas.overlayTakes(event)) {
                listener.handleEvent(event);
            }
        });
    }

    void reportHover() {
        Optional<Pick> pick = pointer == null ? Optional.empty() : pickAt(pointer.x, pointer.y);
        hoverListeners.forEach(listener -> listener.accept(pick));
    }

    private void press(Event event) {
        if (event.button <= 2) {
            held = new Point(event.x, event.y);
            dragging = false;
            turning = event.button == 1 && turns(event);
        }
    }

    private boolean turns(Event event) {
        return canvas.isSolid() && (event.stateMask & SWT.SHIFT) == 0;
    }

    private void move(Event event) {
        pointer = new Point(event.x, event.y);
        if (held != null && (dragging || Math.hypot(event.x - held.x, event.y - held.y) >= SLACK)) {
            dragging = true;
            drag(turning, event.x - held.x, event.y - held.y);
            held = new Point(event.x, event.y);
        }
        showCursor(event);
        reportHover();
    }

    private void release(Event event) {
        boolean click = held != null && !dragging && event.button == 1;
        held = null;
        dragging = false;
        showCursor(event);
        if (click) {
            legendAt(event).ifPresent(cloud -> legendListeners.forEach(listener -> listener.accept(cloud)));
            pickAt(event.x, event.y).ifPresent(pick -> pickListeners.forEach(listener -> listener.accept(pick)));
        }
    }

    /** A notch of the wheel counts three. */
    private void wheel(Event event) {
        event.doit = false;
        canvas.viewport().ifPresent(viewport -> {
            Vec3 fixed = viewport.place(event.x + 0.5, event.y + 0.5);
            canvas.look(camera -> camera.zoomed(Math.pow(ZOOM_STEP, event.count / 3.0), fixed));
        });
    }

    private void key(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> canvas.zoom(ZOOM_STEP);
            case '-' -> canvas.zoom(1 / ZOOM_STEP);
            case '0', SWT.HOME -> canvas.fit();
            case SWT.ARROW_LEFT -> arrow(event, -PAN_STEP, 0);
            case SWT.ARROW_RIGHT -> arrow(event, PAN_STEP, 0);
            case SWT.ARROW_UP -> arrow(event, 0, -PAN_STEP);
            case SWT.ARROW_DOWN -> arrow(event, 0, PAN_STEP);
            case SWT.PAGE_UP -> moveCut(CUT_STEP);
            case SWT.PAGE_DOWN -> moveCut(-CUT_STEP);
            case 'x', 'y', 'z' -> {
                if (canvas.isSolid()) {
                    canvas.refit(camera -> camera.along(event.character - 'x'));
                }
            }
            default -> {}
        }
    }

    /** An arrow turns the mesh its way, or moves the view. */
    private void arrow(Event event, int right, int down) {
        int sign = turns(event) ? 1 : -1;
        drag(turns(event), sign * right, sign * down);
    }

    private void moveCut(double step) {
        canvas.look(camera -> camera.cuttingAt(camera.cut().position() + step));
    }

    private void drag(boolean turn, int right, int down) {
        if (turn) {
            canvas.look(camera -> camera.turned(TURN * right, TURN * down));
        } else {
            canvas.viewport().ifPresent(viewport -> canvas.look(camera -> camera.moved(viewport.shift(-right, -down))));
        }
    }

    private void showCursor(Event event) {
        int shape = dragging ? SWT.CURSOR_SIZEALL : legendAt(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
        if (shape != cursor) { // In between, an overlay may show its own.
            cursor = shape;
            canvas.setCursor(canvas.getDisplay().getSystemCursor(shape));
        }
    }

    private Optional<Cloud> legendAt(Event event) {
        return canvas.figure().flatMap(figure -> figure.legendAt(event.x, event.y));
    }

    private Optional<Pick> pickAt(int x, int y) {
        return canvas.figure()
                .filter(figure -> !Blank.is(figure.scene()))
                .flatMap(figure -> figure.pick(x + 0.5, y + 0.5));
    }
}
