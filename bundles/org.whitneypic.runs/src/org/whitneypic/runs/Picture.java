package org.whitneypic.runs;

import java.util.List;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.render.Numbers;

/**
 * A run at one step. Views share it, so none may change its arrays.
 *
 * @param fields on a mesh that is the same object for all live pictures of a run, and likewise for all stored ones;
 *     stored pictures have no edge voltages, and their mesh has no groups
 * @param particles by species, each thinned to about {@link #MOST_PARTICLES} at most, with weights that make up for it
 */
public record Picture(FieldSnapshot fields, List<ParticleSnapshot> particles) {
    public static final int MOST_PARTICLES = 65_536;

    public Picture {
        particles = List.copyOf(particles);
    }

    public long step() {
        return fields.step();
    }

    /** In s. */
    public double time() {
        return fields.time();
    }

    /** Its time in words. */
    public String caption() {
        return "t = " + Numbers.quantity(time(), "s");
    }
}
