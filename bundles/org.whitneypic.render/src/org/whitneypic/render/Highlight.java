package org.whitneypic.render;

import java.util.List;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Vec3;

/**
 * Something marked on a mesh. Later ones cover earlier ones, strong ones cover the rest, and points cover all.
 *
 * @param series chooses the colour, as in {@link Theme#series}
 * @param label written beside the shape, unless it is empty
 * @param strong for what is selected, which is drawn bolder
 */
public record Highlight(Shape shape, int series, String label, boolean strong) {
    /** What is marked. Lengths are in m. */
    public sealed interface Shape {}

    /** A group of the scene's mesh: its facets or its cells. */
    public record Members(Group group) implements Shape {}

    /** All of the mesh. */
    public record Everything() implements Shape {}

    /** Single places. */
    public record Points(List<Vec3> points) implements Shape {
        public Points {
            points = List.copyOf(points);
        }
    }

    /** A filled circle, or among tetrahedra a ball. */
    public record Disc(Vec3 centre, double radius) implements Shape {}
}
