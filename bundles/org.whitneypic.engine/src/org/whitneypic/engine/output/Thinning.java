package org.whitneypic.engine.output;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses one particle in so many by a hash of its id. The same particles stay chosen from step to step, whatever order
 * they were made in, and a thinner choice is part of a thicker one.
 *
 * @param factor a power of two, by which the chosen particles' weights grow
 */
public record Thinning(long factor) {
    public static final Thinning NONE = new Thinning(1);

    /** The least thinning that leaves about so many particles at most. */
    public static Thinning of(long count, int most) {
        return count <= most ? NONE : new Thinning(Long.highestOneBit(2 * Math.ceilDiv(count, most) - 1));
    }

    public boolean keeps(long id) {
        return Math.unsignedMultiplyHigh(id * 0x9E3779B97F4A7C15L, factor) == 0;
    }

    public ParticleSnapshot apply(ParticleSnapshot all) {
        if (factor == 1) {
            return all;
        }
        int[] kept =
                IntStream.range(0, all.count()).filter(i -> keeps(all.ids()[i])).toArray();
        return new ParticleSnapshot(
                all.step(),
                all.time(),
                all.species(),
                Arrays.stream(kept).mapToLong(i -> all.ids()[i]).toArray(),
                vectors(all.positions(), kept),
                vectors(all.velocities(), kept),
                Arrays.stream(kept).mapToDouble(i -> factor * all.weights()[i]).toArray());
    }

    private static double[] vectors(double[] all, int[] kept) {
        double[] values = new double[3 * kept.length];
        Arrays.setAll(values, i -> all[3 * kept[i / 3] + i % 3]);
        return values;
    }
}
