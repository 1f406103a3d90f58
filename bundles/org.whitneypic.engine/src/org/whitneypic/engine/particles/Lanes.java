package org.whitneypic.engine.particles;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.whitneypic.engine.forms.Gradients;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.ranks.Tiling;

/**
 * The shape of the vectors, and the tables through which one worker's vector loops pass their results.
 *
 * <p>Push and move are loops of their own, since the processor overlaps the turns of a short loop far better than
 * those of a long one. A vector that crosses a call which the compiler does not inline is boxed, at many times the cost
 * of the arithmetic, so the loops hand no vector to a method of ours.
 */
final class Lanes {
    /** The widest that the processor has, but at most eight lanes. */
    static final VectorSpecies<Double> SHAPE =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    static final int LANES = SHAPE.length();

    /** Whether masks, shuffles and gathers can be used. With two lanes, x86 compilers box them. */
    static final boolean WIDE = LANES > 2;

    /** The particles of a batch, which go through the loops together and stay in the first-level cache. */
    static final int POINTS = 256;

    /** The blocks of a batch. */
    static final int BATCH = POINTS / LANES;

    /** So few blocks are pushed and then moved that memory goes on delivering the next ones meanwhile. */
    static final int RUN = 64 / LANES;

    /** A cell's share of {@link #sums}, of which six are used. */
    static final int SUMS = 8;

    /** Whether the cells are tetrahedra. */
    final boolean solid;

    /** In s. */
    final double timeStep;

    /** Those of the whole mesh. */
    final Gradients gradients;

    /** A cell's share of {@link #coefficients}. */
    final int width;

    /** For each cell, its field coefficients times qΔt/2m. */
    final double[] coefficients;

    /** For each cell, the six sums over its particles that its currents are linear in. */
    final double[] sums = new double[Tiling.MOST_CELLS * SUMS];

    /** For each particle of a batch, Δt/γ. */
    final double[] paces = new double[POINTS];

    /** Keeps the compiler from dropping reads whose only purpose is to fill the cache. */
    long fetched;

    Lanes(Dynamics dynamics) {
        solid = dynamics.mesh().dimension() == 3;
        timeStep = dynamics.stepping().timeStep();
        gradients = dynamics.interpolation().gradients();
        Arrays.fill(paces, timeStep);
        width = Interpolation.size(dynamics.mesh().dimension());
        coefficients = new double[Tiling.MOST_CELLS * width];
    }

    /** Where a block's first particle comes in its batch. */
    static int point(int block) {
        return (block & BATCH - 1) * LANES;
    }
}
