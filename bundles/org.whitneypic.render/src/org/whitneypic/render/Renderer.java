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
        Raster ground = raster.copy();
        if (scene.edges()) {
            MeshLayer.edges(raster, map, atZero(scale, theme).foreground(), scale.isPresent() ? 0.2 : 0.3);
        }
        MeshLayer.outline(raster, map, theme);
        scene.clouds().stream()
                .filter(Cloud::shown)
                .sorted(Comparator.comparing(
                        cloud -> cloud.particles().species().mobile()))
                .forEach(cloud -> new ParticleLayer(raster, ground, viewport, cloud).draw());
        scene.arrows().ifPresent(arrows -> ArrowLayer.draw(raster, ground, map, arrows));
        List<HighlightLayer.Label> labels = HighlightLayer.draw(raster, map, scene.highlights(), theme);
        return new Figure(scene, layout, theme, map, raster, scale, labels);
    }

    /** The theme whose colours stand out where the field is zero. */
    static Theme atZero(Optional<ColourScale> scale, Theme theme) {
        return scale.map(s -> Rgb.isDark(s.map().at(s.position(0))) ? Theme.DARK : Theme.LIGHT)
                .orElse(theme);
    }
}
