package org.whitneypic.render;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A finished picture: the plot's pixels, and what is needed to label them and to say what lies where. Immutable. */
public final class Figure {
    /** How far a click may miss, in points. */
    private static final double REACH = 6;

    private final Scene scene;
    private final Camera camera;
    private final Layout layout;
    private final Theme theme;
    private final Stage stage;
    private final Raster raster;
    private final Optional<ColourScale> scale;
    private final List<HighlightLayer.Label> labels;

    Figure(
            Scene scene,
            Camera camera,
            Layout layout,
            Theme theme,
            Stage stage,
            Raster raster,
            Optional<ColourScale> scale,
            List<HighlightLayer.Label> labels) {
        this.scene = scene;
        this.camera = camera;
        this.layout = layout;
        this.theme = theme;
        this.stage = stage;
        this.raster = raster;
        this.scale = scale;
        this.labels = labels;
    }

    public Scene scene() {
        return scene;
    }

    public Camera camera() {
        return camera;
    }

    public Layout layout() {
        return layout;
    }

    public Theme theme() {
        return theme;
    }

    public Viewport viewport() {
        return stage.map().viewport;
    }

    /** The pixels of the layout's plot. */
    public Raster raster() {
        return raster;
    }

    /** The scale of the scene's colouring. */
    public Optional<ColourScale> scale() {
        return scale;
    }

    /** The coordinate in m of a cut across an axis. */
    public OptionalDouble cutLevel() {
        return stage.cutLevel();
    }

    /** Adds axes, colour bar, legend and labels to a surface that holds the theme's background and the raster. */
    public void annotate(Painter painter) {
        new Annotations(this, painter).paint(labels);
    }

    /** What lies at a point of the figure, if that is in the plot. */
    public Optional<Pick> pick(double x, double y) {
        if (!layout.plot().contains(x, y)) {
            return Optional.empty();
        }
        double column = (x - layout.plot().x()) * layout.scale();
        double row = (y - layout.plot().y()) * layout.scale();
        Stage.Hit hit = stage.hit(column, row, REACH * layout.scale());
        Viewport viewport = viewport();
        return Optional.of(new Pick(
                scene.mesh(),
                hit.point(),
                hit.cell(),
                hit.facet(),
                viewport.metres(REACH),
                viewport.orientation(),
                viewport.stretch()));
    }

    /** The cloud whose entry in the legend is at a point of the figure. */
    public Optional<Cloud> legendAt(double x, double y) {
        return IntStream.range(
                        0, Math.min(scene.clouds().size(), layout.legend().size()))
                .filter(index -> layout.legend().get(index).contains(x, y))
                .mapToObj(scene.clouds()::get)
                .findFirst();
    }
}
