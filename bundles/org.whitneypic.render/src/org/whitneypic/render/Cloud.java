package org.whitneypic.render;

import java.util.List;
import org.whitneypic.engine.output.ParticleSnapshot;

/**
 * The particles of a species.
 *
 * @param series chooses the colour, as in {@link Theme#series}
 * @param shown false for a species that is only in the legend
 * @param earlier the same species at earlier instants, the oldest first, for trails
 */
public record Cloud(ParticleSnapshot particles, int series, boolean shown, List<ParticleSnapshot> earlier) {
    public Cloud {
        earlier = List.copyOf(earlier);
    }

    public String name() {
        return particles.species().name();
    }
}
