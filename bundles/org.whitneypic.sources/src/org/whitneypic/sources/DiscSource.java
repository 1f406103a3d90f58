package org.whitneypic.sources;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.Estimate;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** The source {@code disc}: a thermal cloud, uniform in a disc on triangles and in a ball on tetrahedra. */
public final class DiscSource implements ParticleSource {

    @Override
    public void load(SourceContext context, ParticleSink sink) throws SourceException {
        Parameters parameters = context.parameters();
        Vector3 center = parameters.vector("center");
        double radius = parameters.number("radius");
        double weight = parameters.number("weight");
        MaxwellJuettner velocities = velocities(context);
        RandomGenerator random = context.random();
        for (long left = parameters.integer("count"); left > 0; left--) {
            Vector3 offset = context.dimension() == 2 ? inDisc(radius, random) : inBall(radius, random);
            sink.add(center.plus(offset), velocities.draw(random), weight);
        }
    }

    private static Vector3 inDisc(double radius, RandomGenerator random) {
        return onCircle(radius * Math.sqrt(random.nextDouble()), random);
    }

    /** On a sphere, every height is equally likely. */
    private static Vector3 inBall(double radius, RandomGenerator random) {
        double height = random.nextDouble(-1, 1);
        Vector3 direction = onCircle(Math.sqrt(1 - height * height), random).plus(new Vector3(0, 0, height));
        return direction.times(radius * StrictMath.cbrt(random.nextDouble()));
    }

    private static Vector3 onCircle(double radius, RandomGenerator random) {
        double angle = 2 * Math.PI * random.nextDouble();
        return new Vector3(StrictMath.cos(angle), StrictMath.sin(angle), 0).times(radius);
    }

    @Override
    public Optional<Estimate> estimate(SourceContext context) throws SourceException {
        velocities(context); // refuses an impossible drift or temperature
        Parameters parameters = context.parameters();
        double radius = parameters.number("radius");
        double volume = Math.PI * radius * radius * (context.dimension() == 2 ? 1 : 4 * radius / 3);
        long count = parameters.integer("count");
        return Optional.of(new Estimate(count, count * parameters.number("weight") / volume, temperature(context)));
    }

    private static MaxwellJuettner velocities(SourceContext context) throws SourceException {
        return new MaxwellJuettner(
                context, temperature(context), context.parameters().flag("planar"));
    }

    private static double temperature(SourceContext context) throws SourceException {
        Parameters parameters = context.parameters();
        if (!parameters.has("thermalSpeed")) {
            return parameters.has("temperature") ? parameters.number("temperature") : 0;
        }
        if (parameters.has("temperature")) {
            throw new SourceException("temperature and thermalSpeed say the same thing. Keep one of them.")
                    .in("thermalSpeed");
        }
        double speed = parameters.number("thermalSpeed");
        if (speed >= SourceContext.SPEED_OF_LIGHT) {
            throw new SourceException("the speed is not below that of light. Lower it, or give a temperature instead.")
                    .in("thermalSpeed");
        }
        return context.mass() * speed * speed / 2 / SourceContext.ELECTRONVOLT;
    }
}
