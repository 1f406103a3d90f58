package com.example.photocathode;

import java.util.List;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;
import org.whitneypic.simulation.source.Vector3;

/** Frees a bunch from an evenly lit wall, with a current that goes as sin²(πt/T) from t = 0 to T. */
public final class Photocathode implements ParticleSource {

    private List<Facet> facets = List.of();
    private int corners;
    private long perFacet;
    private double duration;
    private double particlesPerArea;

    @Override
    public void prepare(SourceContext context) throws SourceException {
        if (context.charge() == 0) {
            throw new SourceException("its species is neutral. Give the species a charge.");
        }
        Parameters parameters = context.parameters();
        facets = parameters.facets("group");
        corners = context.dimension();
        perFacet = parameters.integer("perFacet");
        duration = parameters.number("duration");
        double area = facets.stream().mapToDouble(Facet::area).sum();
        particlesPerArea = parameters.number("charge") / Math.abs(context.charge()) / area;
    }

    @Override
    public void emit(Step step, EmissionSink sink) throws SourceException {
        double share = freedBy(step.time() + step.duration()) - freedBy(step.time());
        if (share <= 0) {
            return;
        }
        for (Facet facet : facets) {
            double weight = share * particlesPerArea * facet.area() / perFacet;
            for (long k = 0; k < perFacet; k++) {
                // Each is born at a random time within the step, so that the time step does not bunch them.
                sink.add(
                        facet,
                        anywhere(step.random()),
                        Vector3.ZERO,
                        weight,
                        step.random().nextDouble());
            }
        }
    }

    /** The share of the bunch that has left by a time: the integral of the pulse. */
    private double freedBy(double time) {
        double phase = 2 * Math.PI * Math.min(1, time / duration);
        return (phase - Math.sin(phase)) / (2 * Math.PI);
    }

    /** The barycentric coordinates of a uniformly random point on an edge or a triangle. */
    private double[] anywhere(RandomGenerator random) {
        double a = random.nextDouble();
        if (corners == 2) {
            return new double[] {a, 1 - a};
        }
        double b = random.nextDouble();
        return new double[] {Math.min(a, b), Math.abs(a - b), 1 - Math.max(a, b)};
    }
}
