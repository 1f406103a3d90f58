package org.whitneypic.engine.setup;

import java.util.List;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;

/**
 * A mesh, in metres, with what bounds and fills it. An outer facet on no wall or seam is an absorbing conductor, and a
 * cell in no material is vacuum.
 *
 * @param walls in the order in which measurements report them, before the materials that absorb
 * @param seams the periodic pairs of sides
 */
public record Device(Mesh mesh, List<Wall> walls, List<Seam> seams, List<Material> materials) {
    public Device {
        walls = List.copyOf(walls);
        seams = List.copyOf(seams);
        materials = List.copyOf(materials);
    }

    /** A vacuum between walls. */
    public Device(Mesh mesh, List<Wall> walls) {
        this(mesh, walls, List.of(), List.of());
    }
}
