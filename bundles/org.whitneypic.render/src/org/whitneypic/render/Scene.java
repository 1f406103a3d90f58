package org.whitneypic.render;

import java.util.List;
import java.util.Optional;
import org.whitneypic.mesh.Mesh;

/**
 * What a picture shows. Making one costs nothing: all the work is the renderer's.
 *
 * @param edges whether to draw the cells' edges, where they are long enough to tell apart
 * @param caption a few words above the plot, such as the time
 */
public record Scene(
        Mesh mesh,
        boolean edges,
        Optional<Colouring> colouring,
        Optional<Arrows> arrows,
        List<Cloud> clouds,
        List<Highlight> highlights,
        String caption) {
    public Scene {
        clouds = List.copyOf(clouds);
        highlights = List.copyOf(highlights);
    }

    /** A bare mesh. */
    public static Scene of(Mesh mesh) {
        return new Scene(mesh, true, Optional.empty(), Optional.empty(), List.of(), List.of(), "");
    }

    public Scene withHighlights(List<Highlight> others) {
        return new Scene(mesh, edges, colouring, arrows, clouds, others, caption);
    }

    /** With these ends of its colour bar, if it has one. */
    public Scene withRange(Range range) {
        return new Scene(mesh, edges, colouring.map(how -> how.withRange(range)), arrows, clouds, highlights, caption);
    }
}
