package org.whitneypic.sources;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.Field;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;
import org.whitneypic.simulation.source.Vector3;

/**
 * Where and when an emitter's particles are born. Each step is cut into {@code perStep} equal slots, with one birth in
 * the middle of each, so that births are evenly spaced through a whole run. Their places follow a sequence of low
 * discrepancy that goes on from step to step, and give each patch its share of the emission.
 */
final class Births {

    /** The fractional parts of the golden ratio and of √2, in units of 2⁻⁶⁴, so that overflow takes them modulo 1. */
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private static final long ROOT_TWO = 0x6A09E667F3BCC909L;

    /** The outer nodes of the Gauss-Legendre rule with three points, from the middle of an interval of length 1. */
    private static final double NODE = Math.sqrt(0.15);

    private final List<Patch> patches;
    private final long perStep;
    private final long firstShift;
    private final long secondShift;

    /** The sum of the emission of the patches before each one, and last that of all. */
    private final double[] before;

    /** One birth, at a fraction of the step, in a slot whose middle and length are in seconds. */
    record Birth(Facet facet, double[] place, double fraction, double time, double duration) {

        /** The integral over the slot of a formula at the place of birth, where it is positive. */
        double integral(Field rate) throws SourceException {
            Vector3 position = facet.point(place);
            double early = Math.max(0, rate.at(position, time - NODE * duration));
            double late = Math.max(0, rate.at(position, time + NODE * duration));
            return duration * (5 * (early + late) + 8 * Math.max(0, rate.at(position, time))) / 18;
        }

        /** Adds the particle, unless it stands for nothing. */
        void add(EmissionSink sink, Vector3 velocity, double weight) throws SourceException {
            if (weight > 0) {
                sink.add(facet, place, velocity, weight, fraction);
            }
        }
    }

    /** Gives a birth its particle. */
    interface Delivery {
        void deliver(Birth birth) throws SourceException;
    }

    Births(SourceContext context, List<Patch> patches) {
        this.patches = patches;
        this.perStep = context.parameters().integer("perStep");
        RandomGenerator random = context.random();
        this.firstShift = random.nextLong();
        this.secondShift = random.nextLong();
        this.before = new double[patches.size() + 1];
    }

    /** Sets each patch's emission, from that per area, and gives the total. */
    double distribute(ToDoubleFunction<Facet> perArea) {
        for (int k = 0; k < patches.size(); k++) {
            Patch patch = patches.get(k);
            before[k + 1] = before[k] + patch.area() * perArea.applyAsDouble(patch.facet());
        }
        return before[patches.size()];
    }

    /** Refuses a formula that at t = 0 is negative on some patch and positive on none. */
    void refuseNegative(Field formula, String parameter, String remedy) throws SourceException {
        boolean negative = false;
        for (Patch patch : patches) {
            double value = formula.at(patch.middle(), 0);
            if (value > 0) {
                return;
            }
            negative |= value < 0;
        }
        if (negative) {
            throw new SourceException("it is negative at t = 0. " + remedy + ", or write max(0, ...) for a pause.")
                    .in(parameter);
        }
    }

    /** Makes the births of a step. The total emission must be positive. */
    void each(Step step, Delivery delivery) throws SourceException {
        double total = before[patches.size()];
        for (long k = 0; k < perStep; k++) {
            long index = step.number() * perStep + k;
            double pick = Math.min(total * unit(firstShift + index * GOLDEN), Math.nextDown(total));
            int at = patchAt(pick);
            Patch patch = patches.get(at);
            double first = (pick - before[at]) / (before[at + 1] - before[at]);
            double[] place = patch.place(first, unit(secondShift + index * ROOT_TWO));
            double fraction = (k + 0.5) / perStep;
            double time = step.time() + fraction * step.duration();
            delivery.deliver(new Birth(patch.facet(), place, fraction, time, step.duration() / perStep));
        }
    }

    /** The last patch that begins at or below a value, which is never one without emission. */
    private int patchAt(double pick) {
        int low = 0;
        int high = patches.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (before[middle] <= pick) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double unit(long bits) {
        return (bits >>> 11) * 0x1p-53;
    }
}
