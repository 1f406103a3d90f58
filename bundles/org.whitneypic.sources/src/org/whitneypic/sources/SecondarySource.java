package org.whitneypic.sources;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.Impact;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;
import org.whitneypic.simulation.source.Vector3;

/** The source {@code secondary}: particles that impacts knock out of a wall, by Vaughan's yield curve. */
public final class SecondarySource implements ParticleSource {

    private List<Facet> facets = List.of();
    private Optional<String> primary = Optional.empty();
    private VaughanYield curve = new VaughanYield(0, 1, 0, 0);
    private double temperature;
    private double mass;
    private boolean byWeight;

    @Override
    public void prepare(SourceContext context) throws SourceException {
        Parameters parameters = context.parameters();
        curve = new VaughanYield(
                parameters.number("peakYield"),
                parameters.number("peakEnergy"),
                parameters.number("threshold"),
                parameters.number("smoothness"));
        if (curve.peakEnergy() <= curve.threshold()) {
            throw new SourceException("the yield cannot peak at or below its threshold, " + curve.threshold()
                            + " eV. Raise peakEnergy, or lower threshold.")
                    .in("peakEnergy");
        }
        facets = parameters.facets("group");
        if (facets.stream().noneMatch(Facet::absorbs)) {
            context.warn("its group absorbs no particle, so it will never emit. Make it a boundary that absorbs.");
        }
        if (parameters.has("primary")) {
            primary = Optional.of(parameters.species("primary").name());
        }
        temperature = parameters.number("temperature");
        mass = context.mass();
        byWeight = parameters.text("multiply").equals("weight");
    }

    @Override
    public List<Facet> watchedFacets() {
        return facets;
    }

    @Override
    public void answer(Impact impact, Step step, EmissionSink sink) throws SourceException {
        if (primary.isPresent() && !primary.orElseThrow().equals(impact.species())) {
            return;
        }
        Vector3 normal = impact.facet().normal();
        Vector3 velocity = impact.velocity();
        double angle = StrictMath.atan2(velocity.cross(normal).norm(), Math.abs(velocity.dot(normal)));
        double mean = curve.at(impact.energy(), angle);
        RandomGenerator random = step.random();
        // A yield below 1 always thins the count, so that weights do not dwindle without end.
        double gain = byWeight ? Math.max(1, mean) : 1;
        int count = (int) (mean / gain + random.nextDouble());
        for (int k = 0; k < count; k++) {
            double energy = energy(impact.energy() / (count * gain), random);
            Vector3 heading = Launch.tilted(normal, StrictMath.asin(Math.sqrt(random.nextDouble())), random);
            sink.add(
                    impact.facet(),
                    impact.barycentric(),
                    Launch.velocity(heading, energy, mass),
                    impact.weight() * gain,
                    impact.fraction());
        }
    }

    /** An energy in eV with the density E exp(−E/T), up to a limit. Either way, a quarter of the tries succeed. */
    private double energy(double limit, RandomGenerator random) {
        while (true) {
            if (limit >= temperature) {
                double energy = temperature * (random.nextExponential() + random.nextExponential());
                if (energy <= limit) {
                    return energy;
                }
            } else {
                double energy = limit * Math.sqrt(random.nextDouble());
                if (energy <= temperature * random.nextExponential()) {
                    return energy;
                }
            }
        }
    }
}
