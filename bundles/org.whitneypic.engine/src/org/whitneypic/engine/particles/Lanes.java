package org.whitneypic.engine.particles;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.whitneypic.engine.forms.Interpolation;

/** The shape of the vectors, and the tables by which one worker's vector loops read and write a tile's cells. */
final class Lanes {
    static final VectorSpecies<Double> SHAPE = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SHAPE.length();

    /** 0, 1, 2 and so on. */
    static final DoubleVector LANE = DoubleVector.zero(SHAPE).addIndex(1);

    // Where a block has each of its vectors.
    static final int UX = Bins.UX * LANES;
    static final int UY = Bins.UY * LANES;
    static final int UZ = Bins.UZ * LANES;
    static final int WEIGHT = Bins.WEIGHT * LANES;
    static final int LAMBDA1 = Bins.LAMBDA * LANES;
    static final int LAMBDA2 = LAMBDA1 + LANES;
    static final int LAMBDA3 = LAMBDA2 + LANES;

    /** The length of six vectors: a block's share of {@link #kicks}, and a cell's of {@link #sums}. */
    static final int SIX = 6 * LANES;

    /** Where Δt ∇λ1, Δt ∇λ2 and Δt ∇λ3 follow a cell's field coefficients. */
    static final int GRADIENTS = Interpolation.SIZE;

    /** A cell's share of {@link #coefficients}. */
    static final int COEFFICIENTS = GRADIENTS + 9;

    /** The blocks that go through the loops together, few enough to stay in the first-level cache. */
    static final int BATCH = 128 / LANES;

    private static final int LONGEST_BLOCK = LAMBDA3 + LANES;

    /** In numbers. */
    private static final int CACHE_LINE = 8;

    /** For each cell, its field coefficients times qΔt/2m, and its gradients. */
    final double[] coefficients = new double[Tile.MOST_CELLS * COEFFICIENTS];

    /** For each cell, the six sums over its particles that its currents are linear in, lane by lane. */
    final double[] sums = new double[Tile.MOST_CELLS * SIX];

    /** For each block of a batch, E and B at its particles times qΔt/2m. The push leaves v in place of E. */
    final double[] kicks = new double[BATCH * SIX];

    /**
     * One of a cell's sums. The lanes are added in a fixed order, which the Vector API's reduction does not promise.
     */
    double sum(int bin, int which) {
        int at = bin * SIX + which * LANES;
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += sums[at + lane];
        }
        return sum;
    }

    /** Keeps the compiler from dropping the reads of {@link #fetchAhead}. */
    long fetched;

    /**
     * Reads one number from each cache line of the block that lies a batch further on, since Java has no prefetch.
     * Called in the push, it lets memory work while the divider does.
     */
    static long fetchAhead(double[] values, int at, int blockLength) {
        int from = at + BATCH * blockLength;
        long bits = 0;
        if (from + LONGEST_BLOCK <= values.length) {
            for (int offset = 0; offset < LONGEST_BLOCK; offset += CACHE_LINE) {
                bits |= Double.doubleToRawLongBits(values[from + offset]);
            }
        }
        return bits;
    }
}
