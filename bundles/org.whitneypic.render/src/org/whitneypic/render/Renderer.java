package org.whitneypic.render;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Draws scenes. It remembers what it can of the last one: the mesh's surfaces, each pixel's cell and the field's
 * values. For one thread at a time.
 */
public final class Renderer {
    private @Nullable Stage lastStage;
    private @Nullable FieldLayer lastField;

    public Figure render(Scene scene, Camera camera, Layout layout, Theme theme) {
        Viewport viewport = layout.viewport(camera);
        Stage stage = lastStage != null && lastStage.map().triangles.mesh() == scene.mesh()
                ? lastStage.through(viewport, camera.cut())
                : Stage.of(scene.mesh(), viewport, camera.cut());
        lastStage = stage;
        CellMap map = stage.map();
        Raster raster = new Raster(map.width, map.height);
        stage.fill(raster, theme);
        Optional<FieldLayer> field = scene.colouring()
                .map(how -> lastField != null && lastField.isFor(how, theme) ? lastField : new FieldLayer(how, theme));
        lastField = field.orElse(null);
        field.ifPresent(layer -> layer.draw(raster, map));
        Optional<ColourScale> scale = field.map(FieldLayer::scale);
        Raster ground = raster.copy();
        Pen pen = new Pen(raster, viewport, stage.depth(), 0);
        if (scene.edges()) {
            stage.edges(pen, theme, atZero(scale, theme).foreground(), scale.isPresent() ? 0.2 : 0.3);
        }
        stage.outline(pen, theme);
        particles(scene.clouds().stream().filter(Cloud::shown).toList(), pen, ground);
        scene.arrows().ifPresent(arrows -> ArrowLayer.draw(raster, ground, map, arrows));
        List<HighlightLayer.Label> labels = HighlightLayer.draw(pen, stage, scene.highlights(), theme);
        if (scene.mesh().dimension() == 3) {
            new Triad(viewport, theme).draw(raster);
        }
        return new Figure(scene, camera, layout, theme, stage, raster, scale, labels);
    }

    /** The theme whose colours stand out where the field is zero. */
    static Theme atZero(Optional<ColourScale> scale, Theme theme) {
        return scale.map(s -> Rgb.isDark(s.map().at(s.position(0))) ? Theme.DARK : Theme.LIGHT)
                .orElse(theme);
    }

    /** Particles hide one another, in a depth of their own that starts as the stage's. */
    private static void particles(List<Cloud> clouds, Pen pen, Raster ground) {
        if (!clouds.isEmpty()) {
            Pen own = new Pen(pen.raster(), pen.viewport(), pen.depth().copy(), 0);
            clouds.stream()
                    .sorted(Comparator.comparing(
                            cloud -> cloud.particles().species().mobile()))
                    .forEach(cloud -> new ParticleLayer(own, pen.depth(), ground, cloud).draw());
        }
    }
}
