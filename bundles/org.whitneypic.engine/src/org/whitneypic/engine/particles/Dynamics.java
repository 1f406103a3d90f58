package org.whitneypic.engine.particles;

import java.util.List;
import org.whitneypic.engine.forms.Adjacency;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.mesh.Mesh;

/**
 * All that decides how a run's particles move.
 *
 * @param applied felt by the particles beside the solved fields
 */
public record Dynamics(
        Mesh mesh,
        Interpolation interpolation,
        Adjacency adjacency,
        List<Species> species,
        FieldPair applied,
        Stepping stepping) {
    int corners() {
        return mesh.dimension() + 1;
    }
}
