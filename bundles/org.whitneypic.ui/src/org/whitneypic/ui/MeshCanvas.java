package org.whitneypic.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Area;
import org.whitneypic.render.Camera;
import org.whitneypic.render.Cloud;
import org.whitneypic.render.Figure;
import org.whitneypic.render.Layout;
import org.whitneypic.render.Pick;
import org.whitneypic.render.Renderer;
import org.whitneypic.render.Scene;
import org.whitneypic.render.Theme;
import org.whitneypic.render.Viewport;

/**
 * Shows a scene with its axes, or a message. The wheel zooms, dragging pans triangles and turns tetrahedra, and a
 * double click fits the mesh. Scenes are drawn in the background, and the last picture stays until the next is ready.
 */
public final class MeshCanvas extends Canvas {
    private record Request(Scene scene, Camera camera, Layout layout, Theme theme) {}

    private record Shown(Drawing drawing, Image image) {}

    private final Latest<Request, Drawing> drawings;
    private final Font labelFont;
    private final Gestures gestures = new Gestures(this);
    private final List<Runnable> figureListeners = new ArrayList<>();
    private String message = "";
    private @Nullable Request request;
    private @Nullable Shown shown;
    private Optional<Overlay> overlay = Optional.empty();

    public MeshCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        Renderer renderer = new Renderer();
        drawings = new Latest<>(
                this,
                "Drawing the mesh",
                next -> Drawing.of(renderer.render(next.scene, next.camera, next.layout, next.theme)),
                this::receive);
        labelFont = new LocalResourceManager(JFaceResources.getResources(), this)
                .create(FontDescriptor.createFrom(getFont()).increaseHeight(-1));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> look(camera -> camera));
        addListener(SWT.ZoomChanged, event -> look(camera -> camera));
        addListener(SWT.Dispose, event -> replace(null));
    }

    /** Shows a scene. The camera stays as long as the meshes' bounds do, or an overlay. */
    public void show(Scene scene) {
        Request last = request;
        boolean stays = last != null
                && last.scene.mesh().dimension() == scene.mesh().dimension()
                && (overlay.isPresent()
                        || last.scene.mesh().bounds().equals(scene.mesh().bounds()));
        draw(scene, last != null && stays ? last.camera : suiting(scene));
    }

    /** Shows axes and the overlay, with nothing under it. The bounds, in m, choose the unit of the axes. */
    public void showAxes(Bounds bounds) {
        show(Blank.scene(bounds));
    }

    /** Fits anew if something of these bounds, in m, would be out of sight, far too large, or a mere speck. */
    public void keepInSight(Bounds bounds) {
        if (request != null) {
            Camera camera = request.camera;
            double ratio = bounds.size().norm()
                    / Math.hypot(camera.frame().width(), camera.frame().height());
            double reach = bounds.size().norm() * (1 + 1 / ratio / camera.zoom());
            if (ratio > 5 / Math.min(1, camera.zoom())
                    || ratio * Math.max(1, camera.zoom()) < 0.04
                    || bounds.centre().minus(camera.centre()).norm() > reach) {
                fit();
            }
        }
    }

    /** Puts an overlay on a mesh of triangles, or takes it off. */
    public void setOverlay(Optional<Overlay> next) {
        overlay = next;
        redraw();
    }

    /** Shows a few sentences in place of a picture. */
    public void showMessage(String text) {
        message = text;
        request = null;
        replace(null);
        changed();
    }

    /** The message in place of the picture, or nothing. */
    public String message() {
        return shown == null ? message : "";
    }

    /** Brings the whole mesh into sight. */
    public void fit() {
        refit(camera -> camera);
    }

    /** As {@link Camera#closeTo}. */
    public void closeIn(Vec3 point, double size) {
        mesh().ifPresent(mesh -> look(camera -> camera.closeTo(mesh, point, size)));
    }

    /** Zooms about the middle: in by a factor above 1, out by one below. */
    public void zoom(double factor) {
        look(camera -> camera.zoomed(factor, camera.centre()));
    }

    /** Hears of clicks in the plot. */
    public void addPickListener(Consumer<Pick> listener) {
        gestures.pickListeners.add(listener);
    }

    /** Hears what is under the pointer, when that moves or the picture changes. */
    public void addHoverListener(Consumer<Optional<Pick>> listener) {
        gestures.hoverListeners.add(listener);
    }

    /** Hears of clicks on the legend's species. */
    public void addLegendListener(Consumer<Cloud> listener) {
        gestures.legendListeners.add(listener);
    }

    /** Hears when {@link #figure} has changed. */
    public void addFigureListener(Runnable listener) {
        figureListeners.add(listener);
    }

    /** The picture on the screen. */
    public Optional<Figure> figure() {
        return Optional.ofNullable(shown).map(current -> current.drawing.figure());
    }

    /** Whether the picture on the screen is the last one asked for. */
    public boolean isSettled() {
        return drawings.isIdle();
    }

    /** Where a place, in m, is in the picture on the screen, which must have one. */
    public Point locate(Vec3 place) {
        Viewport viewport = figure().orElseThrow().viewport();
        return new Point((int) viewport.pointX(place), (int) viewport.pointY(place));
    }

    /** The picture on the screen, with its annotations and at the screen's resolution. */
    public Optional<ImageData> capture() {
        return Optional.ofNullable(shown).map(current -> current.drawing.capture(getDisplay(), labelFont));
    }

    /** The viewport of the picture last asked for, which may be ahead of the one on the screen. */
    Optional<Viewport> viewport() {
        return Optional.ofNullable(request).map(last -> last.layout.viewport(last.camera));
    }

    /** The camera last asked for. */
    Optional<Camera> camera() {
        return Optional.ofNullable(request).map(Request::camera);
    }

    /** The mesh last asked for. */
    Optional<Mesh> mesh() {
        return Optional.ofNullable(request).map(last -> last.scene.mesh());
    }

    boolean isSolid() {
        return mesh().filter(mesh -> mesh.dimension() == 3).isPresent();
    }

    /** Changes the camera, and brings the whole mesh into its sight. */
    void refit(UnaryOperator<Camera> change) {
        mesh().ifPresent(mesh -> look(camera -> framed(change.apply(camera).fitted(mesh))));
    }

    private Camera suiting(Scene scene) {
        return overlay.flatMap(Overlay::extent)
                .map(extent ->
                        Camera.suiting(scene).stretching(Camera.isStrip(extent)).framing(extent))
                .orElseGet(() -> Camera.suiting(scene));
    }

    private Camera framed(Camera camera) {
        return overlay.flatMap(Overlay::extent).map(camera::framing).orElse(camera);
    }

    /** Whether the overlay has taken an event. */
    boolean overlayTakes(Event event) {
        return overlay.flatMap(over -> flatViewport().map(viewport -> over.takes(event, viewport)))
                .orElse(false);
    }

    private Optional<Viewport> flatViewport() {
        return figure().filter(figure -> figure.scene().mesh().dimension() == 2).map(Figure::viewport);
    }

    void look(UnaryOperator<Camera> change) {
        if (request != null) {
            draw(request.scene, change.apply(request.camera));
        }
    }

    private void draw(Scene scene, Camera camera) {
        Rectangle area = getClientArea();
        GC gc = new GC(this);
        try {
            gc.setFont(labelFont);
            Layout layout = Layout.of(scene, area.width, area.height, Drawing.scaleOf(getDisplay()), new GcPainter(gc));
            Request next = new Request(scene, camera, layout, Themes.of(this));
            request = next;
            drawings.submit(next);
        } finally {
            gc.dispose();
        }
    }

    private void receive(Drawing drawing) {
        if (request != null) {
            message = "";
            replace(new Shown(drawing, drawing.toImage(getDisplay())));
            changed();
        }
    }

    private void replace(@Nullable Shown next) {
        if (shown != null) {
            shown.image.dispose();
        }
        shown = next;
    }

    private void changed() {
        redraw();
        gestures.reportHover();
        figureListeners.forEach(Runnable::run);
    }

    private void paint(GC gc) {
        Theme theme = Themes.of(this);
        gc.setBackground(Themes.colour(theme.background()));
        gc.fillRectangle(getClientArea());
        if (shown != null) {
            gc.setFont(labelFont);
            shown.drawing.paint(gc, shown.image);
            overlay.ifPresent(over -> flatViewport().ifPresent(viewport -> {
                Area plot = viewport.plot();
                gc.setClipping(plot.x(), plot.y(), plot.width(), plot.height());
                over.paint(gc, viewport, theme);
            }));
        } else {
            paintMessage(gc, theme);
        }
        if (request != null && request.theme != theme) {
            look(camera -> camera);
        }
    }

    private void paintMessage(GC gc, Theme theme) {
        Rectangle area = getClientArea();
        TextLayout text = new TextLayout(getDisplay());
        try {
            text.setFont(getFont());
            text.setText(message);
            text.setAlignment(SWT.CENTER);
            text.setWidth(Math.clamp(area.width - 32, 1, 420));
            gc.setForeground(Themes.colour(theme.muted()));
            text.draw(gc, (area.width - text.getWidth()) / 2, Math.max(0, area.height - text.getBounds().height) / 2);
        } finally {
            text.dispose();
        }
    }
}
