package org.whitneypic.engine.setup;

import java.util.List;
import org.whitneypic.mesh.Mesh;

/**
 * A mesh, in metres, with what bounds it. An outer facet on no wall is an absorbing conductor.
 *
 * @param walls in the order in which measurements report them
 */
public record Device(Mesh mesh, List<Wall> walls) {
    public Device {
        walls = List.copyOf(walls);
    }
}
