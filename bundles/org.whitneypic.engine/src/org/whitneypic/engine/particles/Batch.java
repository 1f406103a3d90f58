package org.whitneypic.engine.particles;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.whitneypic.engine.forms.Interpolation;

/**
 * A few hundred particles from neighbouring cells, with the scratch space of their way through the vector kernel. It is
 * small enough to stay in the first-level cache from one pass to the next.
 */
final class Batch {
    static final VectorSpecies<Double> SHAPE = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SHAPE.length();
    static final int MOST_BLOCKS = 192 / LANES;

    // Where a block in a bin has each of its vectors.
    static final int UX = Bins.UX * LANES;
    static final int UY = Bins.UY * LANES;
    static final int UZ = Bins.UZ * LANES;
    static final int WEIGHT = Bins.WEIGHT * LANES;
    static final int LAMBDA1 = Bins.LAMBDA * LANES;
    static final int LAMBDA2 = LAMBDA1 + LANES;
    static final int LAMBDA3 = LAMBDA2 + LANES;

    /** The length of six vectors: a block's share of {@link #scratch}, and a cell's of {@link #sums}. */
    static final int SIX = 6 * LANES;

    /** Where Δt ∇λ1, Δt ∇λ2 and Δt ∇λ3 follow a cell's field coefficients. */
    static final int GRADIENTS = Interpolation.SIZE;

    /** A cell's share of {@link #coefficients}. */
    static final int COEFFICIENTS = GRADIENTS + 9;

    /** The bins' pool. */
    double[] values = {};

    int blockCount;
    int cellCount;

    /** For each block, where it starts in the pool. */
    final int[] starts = new int[MOST_BLOCKS];

    /** For each block, its cell's place in this batch. */
    final int[] owners = new int[MOST_BLOCKS];

    /** For each block, its first particle's number in its cell. */
    final int[] firsts = new int[MOST_BLOCKS];

    /** For each block, how many particles its bin has from that one on. Any further lanes are unused. */
    final double[] remaining = new double[MOST_BLOCKS];

    /** For each block, a bit for each particle that would leave its cell. */
    final long[] leaving = new long[MOST_BLOCKS];

    /** For each block, E and B after the gather, and v in place of E after the push. */
    final double[] scratch = new double[MOST_BLOCKS * SIX];

    /** For each place, the mesh's cell. */
    final int[] cells = new int[MOST_BLOCKS];

    /** For each place, the cell's fields and gradients. */
    final double[] coefficients = new double[MOST_BLOCKS * COEFFICIENTS];

    /** For each place, the six sums over the cell's particles that its currents are linear in, lane by lane. */
    final double[] sums = new double[MOST_BLOCKS * SIX];

    /** One of a cell's sums. The lanes are added in a fixed order, which the Vector API's reduction does not promise. */
    double sum(int place, int which) {
        int at = place * SIX + which * LANES;
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += sums[at + lane];
        }
        return sum;
    }
}
