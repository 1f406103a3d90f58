package org.whitneypic.sources;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.Estimate;
import org.whitneypic.simulation.source.Particle;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;

/** The source {@code partners}: one particle on each of another species, which cancels an opposite charge exactly. */
public final class PartnerSource implements ParticleSource {

    @Override
    public void load(SourceContext context, ParticleSink sink) throws SourceException {
        MaxwellJuettner velocities = velocities(context);
        RandomGenerator random = context.random();
        for (Particle other : context.parameters().species("species").particles()) {
            sink.add(other.cell(), other.barycentric(), velocities.draw(random), other.weight());
        }
    }

    @Override
    public Optional<Estimate> estimate(SourceContext context) throws SourceException {
        velocities(context); // refuses an impossible drift or temperature
        Estimate others = context.parameters().species("species").estimate();
        double temperature = context.parameters().number("temperature");
        return Optional.of(new Estimate(others.count(), others.peakDensity(), temperature));
    }

    private static MaxwellJuettner velocities(SourceContext context) throws SourceException {
        return new MaxwellJuettner(context, context.parameters().number("temperature"), false);
    }
}
