package org.whitneypic.sources;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * Points of low discrepancy in the unit cube. The first coordinate takes equal steps through [0, 1), and the others
 * step by square roots of primes, modulo 1. The whole set is shifted at random, so that its means have no bias.
 */
final class EvenPoints {

    /** The golden ratio comes first, since it spreads points best. */
    private static final double[] STEPS = {
        (1 + Math.sqrt(5)) / 2, Math.sqrt(2), Math.sqrt(3), Math.sqrt(7), Math.sqrt(11), Math.sqrt(13)
    };

    private final long count;
    private final double[] shift = new double[1 + STEPS.length];

    EvenPoints(long count, RandomGenerator random) {
        this.count = count;
        Arrays.setAll(shift, axis -> random.nextDouble());
    }

    /** The seven coordinates of one point, in turn. The earlier ones are the more even. */
    DoubleSupplier point(long index) {
        return new DoubleSupplier() {
            private int axis;

            @Override
            public double getAsDouble() {
                double value = axis == 0 ? (index + shift[0]) / count : shift[axis] + index * STEPS[axis - 1];
                axis++;
                return value - Math.floor(value);
            }
        };
    }
}
