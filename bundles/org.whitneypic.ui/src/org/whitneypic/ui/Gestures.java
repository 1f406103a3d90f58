package org.whitneypic.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Cloud;
import org.whitneypic.render.Pick;

/** Turns what the mouse and the keys do on a mesh canvas into zoom, pan, clicks and hovering. */
final class Gestures {
    private static final double ZOOM_STEP = 1.25;
    /** In points: a press that moves less is a click. */
    private static final int SLACK = 4;
    /** In points, for an arrow key. */
    private static final int PAN_STEP = 30;

    final List<Consumer<Pick>> pickListeners = new ArrayList<>();
    final List<Consumer<Optional<Pick>>> hoverListeners = new ArrayList<>();
    final List<Consumer<Cloud>> legendListeners = new ArrayList<>();

    private final MeshCanvas canvas;
    private @Nullable Point pointer;
    private @Nullable Point held;
    private boolean dragging;

    Gestures(MeshCanvas canvas) {
        this.canvas = canvas;
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.MouseDoubleClick, event -> pickAt(event.x, event.y).ifPresent(pick -> canvas.fit()));
        canvas.addListener(SWT.MouseExit, event -> {
            pointer = null;
            reportHover();
        });
        canvas.addListener(SWT.Traverse, event -> {
            if (event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS) {
                event.doit = true;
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
        }
    }

    private void move(Event event) {
        pointer = new Point(event.x, event.y);
        if (held != null && (dragging || Math.hypot(event.x - held.x, event.y - held.y) >= SLACK)) {
            dragging = true;
            pan(held.x - event.x, held.y - event.y);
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
            case SWT.ARROW_LEFT -> pan(-PAN_STEP, 0);
            case SWT.ARROW_RIGHT -> pan(PAN_STEP, 0);
            case SWT.ARROW_UP -> pan(0, -PAN_STEP);
            case SWT.ARROW_DOWN -> pan(0, PAN_STEP);
            default -> {}
        }
    }

    private void pan(int right, int down) {
        canvas.viewport()
                .map(viewport -> new Vec3(viewport.metres(right), viewport.metres(-down), 0))
                .ifPresent(shift -> canvas.look(camera -> camera.moved(shift)));
    }

    private void showCursor(Event event) {
        int shape = dragging ? SWT.CURSOR_SIZEALL : legendAt(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
        canvas.setCursor(canvas.getDisplay().getSystemCursor(shape));
    }

    private Optional<Cloud> legendAt(Event event) {
        return canvas.figure().flatMap(figure -> figure.legendAt(event.x, event.y));
    }

    private Optional<Pick> pickAt(int x, int y) {
        return canvas.figure().flatMap(figure -> figure.pick(x + 0.5, y + 0.5));
    }
}
