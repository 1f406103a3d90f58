package org.whitneypic.sources;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.Estimate;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;

/** The source {@code thermal}: the same number of particles in each cell, weighted to give the density. */
public final class ThermalSource implements ParticleSource {

    @Override
    public void load(SourceContext context, ParticleSink sink) throws SourceException {
        long perCell = context.parameters().integer("perCell");
        MaxwellJuettner velocities = velocities(context);
        CellDensity density = density(context);
        for (Cell cell : cells(context)) {
            double mean = density.read(cell);
            if (mean > 0) {
                RandomGenerator random = context.random(cell);
                double weight = mean * cell.volume() / perCell;
                for (long k = 0; k < perCell; k++) {
                    sink.add(cell, density.draw(random), velocities.draw(random), weight);
                }
            }
        }
    }

    @Override
    public Optional<Estimate> estimate(SourceContext context) throws SourceException {
        velocities(context); // refuses an impossible drift or temperature
        CellDensity density = density(context);
        double filled = 0;
        double peak = 0;
        for (Cell cell : cells(context)) {
            double mean = density.read(cell);
            filled += mean > 0 ? 1 : 0;
            peak = Math.max(peak, mean);
        }
        if (filled == 0 && density.wasNegative()) {
            throw new SourceException("it is negative, and positive nowhere. Give the real particles per m³.")
                    .in("density");
        } else if (filled == 0) {
            context.warn("the density is 0 everywhere, so there are no particles.");
        } else if (density.wasNegative()) {
            context.warn(
                    "the density is negative in places, and is taken as 0 there. Write max(0, ...) if that is meant.");
        }
        Parameters parameters = context.parameters();
        long count = (long) (filled * parameters.integer("perCell"));
        return Optional.of(new Estimate(count, peak, parameters.number("temperature")));
    }

    private static MaxwellJuettner velocities(SourceContext context) throws SourceException {
        return new MaxwellJuettner(context, context.parameters().number("temperature"), false);
    }

    private static CellDensity density(SourceContext context) {
        return new CellDensity(context.parameters().field("density"), context.dimension());
    }

    private static Iterable<Cell> cells(SourceContext context) {
        return context.parameters().has("region") ? context.parameters().region("region") : context.cells();
    }
}
