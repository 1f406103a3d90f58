package org.whitneypic.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;

/** A run between two steps, as its listener may look at it. Looking changes no result. */
public final class LiveState {
    private final Engine engine;
    private final int speciesCount;

    LiveState(Engine engine, int speciesCount) {
        this.engine = engine;
        this.speciesCount = speciesCount;
    }

    public long step() {
        return engine.stepCount();
    }

    public FieldSnapshot fields() {
        return engine.fields();
    }

    /** Each species, thinned to about so many particles at most. */
    public List<ParticleSnapshot> particles(int most) {
        return IntStream.range(0, speciesCount)
                .mapToObj(species -> engine.sample(species, most))
                .toList();
    }
}
