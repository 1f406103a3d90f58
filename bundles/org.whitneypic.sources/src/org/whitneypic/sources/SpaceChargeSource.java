package org.whitneypic.sources;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;
import org.whitneypic.simulation.source.Vector3;

/**
 * The source {@code space-charge-limited}: a cold cathode that gives all the current that the field will draw.
 *
 * <p>The true field rises from the cathode as the cube root of the distance, which the even field E of the first cell
 * cannot follow. So the current density J is chosen to make the flow right where it leaves that cell, at the height h.
 * Particles get there from rest with the speed v = √(2qEh/m), and their charge adds 2Jh/3εv to the next cell's field.
 * In Child's flow, a speed v goes with the field √(2Jmv/qε). The two fields agree if J = k εE v/h with 1 + 2k/3 = 2√k.
 */
public final class SpaceChargeSource implements ParticleSource {

    /** The smaller root k. Child's law across the cell would have 4/9, and a surface without charge 3/4. */
    private static final double MATCH = 3 - 1.5 * Math.sqrt(3);

    /** Fewer particles than this in a facet's cell would make the field there jump with each birth. */
    private static final int FEWEST_PER_CELL = 4;

    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private List<Facet> facets = List.of();
    private double charge;
    private double mass;
    private int dimension;
    private long perCell;
    private OptionalDouble perFacet = OptionalDouble.empty();

    /** For each facet, a count that runs on smoothly. A particle is born each time that it passes a whole number. */
    private double[] counts = {};

    @Override
    public void prepare(SourceContext context) throws SourceException {
        charge = context.charge();
        if (charge == 0) {
            throw new SourceException(
                    "the species has no charge, so nothing would limit its flow. Give it a charge, or use a beam.");
        }
        mass = context.mass();
        dimension = context.dimension();
        Parameters parameters = context.parameters();
        facets = parameters.facets("group");
        if (!facets.stream().allMatch(Facet::conducts)) {
            context.warn(
                    "part of its group does not conduct, so it will charge up and stop emitting. Make it a conductor.");
        }
        perCell = parameters.integer("perCell");
        if (parameters.has("perFacet")) {
            perFacet = OptionalDouble.of(parameters.number("perFacet"));
        }
        // Facets start far apart in the sequence of places, and out of step with each other.
        RandomGenerator random = context.random();
        counts = random.doubles(facets.size(), 0, 1024).toArray();
    }

    @Override
    public void emit(Step step, EmissionSink sink) throws SourceException {
        for (int index = 0; index < counts.length; index++) {
            Facet facet = facets.get(index);
            double field = step.electricField(facet).dot(facet.normal());
            double acceleration = charge / mass * field;
            if (acceleration > 0) {
                double height = dimension * facet.cell().volume() / facet.area();
                double transit = Math.sqrt(2 * height / acceleration);
                // The field ends on this many real particles' charge. A long step must not take more than all of it.
                double bound = facet.cell().permittivity() * field * facet.area() / charge;
                double transits = Math.min(step.duration() / transit, 1 / (2 * MATCH));
                double births = Math.max(perFacet.orElse(perCell * transits), FEWEST_PER_CELL * transits);
                release(index, births, 2 * MATCH * bound * transits / births, sink);
            }
        }
    }

    private void release(int index, double births, double weight, EmissionSink sink) throws SourceException {
        double before = counts[index];
        double after = before + births;
        for (long number = (long) before + 1; number <= after; number++) {
            double fraction = (number - before) / (after - before);
            sink.add(facets.get(index), place(number), Vector3.ZERO, weight, fraction);
        }
        counts[index] = after;
    }

    /** A sequence of low discrepancy, which covers the facet evenly over any run of births. */
    private double[] place(long number) {
        return FacetPoints.at(dimension, number * GOLDEN_RATIO % 1, number * Math.sqrt(2) % 1);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        for (double count : counts) {
            out.writeDouble(count);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        for (int index = 0; index < counts.length; index++) {
            counts[index] = in.readDouble();
            if (!(counts[index] >= 0 && counts[index] < 0x1p53)) {
                throw new IOException("a count of births is out of range");
            }
        }
    }
}
