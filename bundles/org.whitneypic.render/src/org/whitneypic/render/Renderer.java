package org.whitneypic.render;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Draws scenes of triangles. It remembers each pixel's cell while mesh and viewport stay. For one thread at a time. */
public final class Renderer {
    private @Nullable CellMap last;

    public Figure render(Scene scene, Camera camera, Layout layout, Theme theme) {
        if (scene.mesh().dimension() != 2) {
            throw new IllegalArgumentException("only meshes of triangles can be drawn");
        }
        Viewport viewport = layout.viewport(scene.mesh().bounds(), camera);
        CellMap map = last != null && last.mesh == scene.mesh()
                ? last.through(viewport)
                : new CellMap(scene.mesh(), viewport);
        last = map;
        Raster raster = new Raster(map.width, map.height);
        MeshLayer.fill(raster, map, theme);
        Optional<ColourScale> scale = scene.colouring().map(how -> FieldLayer.draw(raster, map, how, theme));
        Theme ground = ground(scale, theme);
        if (scene.edges()) {
            MeshLayer.edges(raster, map, ground.foreground(), 0.28);
        }
        MeshLayer.outline(raster, map, theme);
        scene.arrows().ifPresent(arrows -> ArrowLayer.draw(raster, map, arrows));
        scene.clouds().stream()
                .filter(Cloud::shown)
                .sorted(Comparator.comparing(
                        cloud -> cloud.particles().species().mobile()))
                .forEach(cloud -> ParticleLayer.draw(raster, viewport, cloud, ground.series(cloud.series())));
        List<HighlightLayer.Label> labels = HighlightLayer.draw(raster, map, scene.highlights(), theme);
        return new Figure(scene, layout, theme, map, raster, scale, labels);
    }

    /** The theme whose colours stand out where the field is zero. */
    static Theme ground(Optional<ColourScale> scale, Theme theme) {
        return scale.map(s -> Rgb.isDark(s.map().at(s.position(0))) ? Theme.DARK : Theme.LIGHT)
                .orElse(theme);
    }
}
