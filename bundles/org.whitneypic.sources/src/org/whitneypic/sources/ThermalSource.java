package org.whitneypic.sources;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.Estimate;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** The source {@code thermal}: the same number of particles in each cell, weighted to give the density. */
public final class ThermalSource implements ParticleSource {

    /** A particle before the drift: its barycentric coordinates, its momentum, and a number in [0, 1) for the boost. */
    private record Sample(double[] place, Vector3 momentum, double chance) {}

    @Override
    public void load(SourceContext context, ParticleSink sink) throws SourceException {
        Parameters parameters = context.parameters();
        long perCell = parameters.integer("perCell");
        boolean quiet = parameters.flag("quiet");
        Temperatures temperatures = Temperatures.of(parameters);
        MaxwellJuettner gas = gas(context);
        QuietMomenta evenGas = gas.quiet(temperatures.hottestAxis());
        CellDensity density = density(context);
        var flow = new Flow(parameters);
        for (Cell cell : cells(context)) {
            double mean = density.read(cell);
            if (mean > 0) {
                RandomGenerator random = context.random(cell);
                LongFunction<Sample> samples = quiet
                        ? even(density, evenGas, new EvenPoints(perCell, random))
                        : k -> new Sample(density.draw(random), gas.momentum(random), random.nextDouble());
                double weight = mean * cell.volume() / perCell;
                for (long k = 0; k < perCell; k++) {
                    Sample sample = samples.apply(k);
                    Vector3 velocity = MaxwellJuettner.boosted(
                            temperatures.squeeze(sample.momentum()), flow.at(cell, sample.place()), sample.chance());
                    sink.add(cell, sample.place(), velocity, weight);
                }
            }
        }
    }

    private static LongFunction<Sample> even(CellDensity density, QuietMomenta gas, EvenPoints points) {
        return k -> {
            DoubleSupplier coordinates = points.point(k);
            Vector3 momentum = gas.at(coordinates);
            return new Sample(density.place(coordinates), momentum, coordinates.getAsDouble());
        };
    }

    @Override
    public Optional<Estimate> estimate(SourceContext context) throws SourceException {
        gas(context); // refuses an impossible drift or temperature
        Parameters parameters = context.parameters();
        var flow = new Flow(parameters);
        double[] middle = new double[context.dimension() + 1];
        Arrays.fill(middle, 1.0 / middle.length);
        CellDensity density = density(context);
        double filled = 0;
        double peak = 0;
        for (Cell cell : cells(context)) {
            double mean = density.read(cell);
            if (mean > 0) {
                filled++;
                flow.at(cell, middle); // refuses a drift that is impossible here
            }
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
        long count = (long) (filled * parameters.integer("perCell"));
        return Optional.of(new Estimate(count, peak, Temperatures.of(parameters).highest()));
    }

    private static MaxwellJuettner gas(SourceContext context) throws SourceException {
        return new MaxwellJuettner(
                context, Temperatures.of(context.parameters()).highest(), false);
    }

    private static CellDensity density(SourceContext context) {
        return new CellDensity(context.parameters().field("density"), context.dimension());
    }

    private static Iterable<Cell> cells(SourceContext context) {
        return context.parameters().has("region") ? context.parameters().region("region") : context.cells();
    }
}
