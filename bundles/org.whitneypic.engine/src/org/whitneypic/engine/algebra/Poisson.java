package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.mesh.Vec3;

/**
 * Poisson's equation on a graph: takes from a field x the gradient G φ that makes Gᵀ M x + q = 0. In a connected part
 * of the graph that no row ties to a fixed potential, q must sum to 0, and what round-off leaves of that sum is spread
 * evenly.
 */
public final class Poisson {
    /** An iteration need not go further, since the next pass takes what it leaves. */
    private static final double TOLERANCE = 1e-8;

    /** The excess that counts as none, over the largest sum of unsigned terms. */
    private static final double SETTLED = 2e-15;

    private static final int MOST_PASSES = 4;

    private final SparseMatrix gradient;
    private final SparseMatrix divergence;
    private final PackedMatrix packedGradient;
    private final PackedMatrix packedDivergence;
    private final Vec3[] places;
    private final Workers workers;
    private final List<int[]> closedParts;
    private final double[] excess;
    private final double[] potential;
    private final DoubleSupplier largestExcess;
    private final DoubleSupplier largestTerms;
    private Inverse.@Nullable Solver solver;
    private double[] field = {};
    private double[] charges = {};

    /**
     * Prepares the equation. Its matrix is inverted when a field first needs it.
     *
     * @param places where each of the gradient's columns lies
     */
    public Poisson(SparseMatrix gradient, SparseMatrix weights, Vec3[] places, Workers workers) {
        this.gradient = gradient;
        this.places = places;
        this.workers = workers;
        divergence = gradient.transposed().times(weights);
        packedGradient = new PackedMatrix(gradient, workers);
        packedDivergence = new PackedMatrix(divergence, workers);
        closedParts = closedParts(gradient);
        excess = new double[places.length];
        potential = new double[places.length];
        largestExcess = workers.max(excess.length, (from, to) -> Vectors.largest(excess, from, to));
        largestTerms = workers.max(excess.length, this::largestTerms);
    }

    private static List<int[]> closedParts(SparseMatrix gradient) {
        var parts = new Classes(gradient.columns());
        var tied = new BitSet();
        for (int row = 0; row < gradient.rows(); row++) {
            double sum = 0;
            for (int entry = gradient.start(row); entry < gradient.start(row + 1); entry++) {
                parts.join(gradient.column(gradient.start(row)), gradient.column(entry));
                sum += gradient.value(entry);
            }
            if (sum != 0) {
                tied.set(gradient.column(gradient.start(row)));
            }
        }
        int[] codes = parts.codes(tied);
        Map<Integer, IntStream.Builder> members = new TreeMap<>();
        for (int column = 0; column < codes.length; column++) {
            if (codes[column] != 0) {
                members.computeIfAbsent(codes[column], _ -> IntStream.builder()).add(column);
            }
        }
        return members.values().stream().map(part -> part.build().toArray()).toList();
    }

    public void impose(double[] x, double[] q) {
        field = x;
        charges = q;
        double scale = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double worst = findExcess();
            if (pass == 0 || worst > SETTLED * scale) {
                scale = Math.max(scale, largestTerms.getAsDouble());
            }
            if (worst <= SETTLED * scale && Double.isFinite(scale)) {
                return;
            }
            Arrays.fill(potential, 0);
            solver().solve(excess, potential);
            packedGradient.multiplyAdd(x, -1, potential, x);
        }
    }

    /** Gives its largest magnitude. */
    private double findExcess() {
        packedDivergence.multiplyAdd(charges, 1, field, excess);
        for (int part = 0; part < closedParts.size(); part++) {
            removeMean(closedParts.get(part));
        }
        return largestExcess.getAsDouble();
    }

    private double largestTerms(int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, divergence.unsignedRowTimes(i, field) + Math.abs(charges[i]));
        }
        return largest;
    }

    private void removeMean(int[] part) {
        double sum = 0;
        for (int i : part) {
            sum += excess[i];
        }
        for (int i : part) {
            excess[i] -= sum / part.length;
        }
    }

    /** A closed part's potential is free by a constant. A larger diagonal entry fixes it, and changes no gradient. */
    private Inverse.Solver solver() {
        if (solver == null) {
            SparseMatrix laplacian = divergence.times(gradient);
            var pins = new SparseBuilder(places.length, places.length);
            closedParts.forEach(
                    part -> pins.add(part[0], part[0], part.length == 1 ? 1 : laplacian.get(part[0], part[0])));
            solver = Inverse.ofLaplacian(laplacian.plus(1, pins.build()), places, TOLERANCE)
                    .solver(workers);
        }
        return solver;
    }
}
