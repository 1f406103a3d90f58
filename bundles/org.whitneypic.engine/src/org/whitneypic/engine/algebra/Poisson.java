package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Share;
import org.whitneypic.engine.ranks.Team;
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

    /**
     * A connected part of the graph that no row ties to a fixed potential.
     *
     * @param own this rank's members, by their places in its share
     */
    private record ClosedPart(int[] own, int size) {}

    private final Team team;
    private final SharedMatrix divergence;
    private final PackedMatrix packedGradient;
    private final PackedMatrix packedDivergence;
    private final List<ClosedPart> closedParts;
    private final double[] excess;
    private final double[] potential;
    private final double[] terms;
    private final DoubleSupplier largestExcess;
    private final DoubleSupplier largestTerms;

    private Supplier<Inverse.Solver> solver;
    private double[] charges = {};

    /**
     * Prepares the equation. A single rank inverts its matrix when a field first needs that. Several do so at once, in
     * order to keep only their shares.
     *
     * @param places where each of the gradient's columns lies
     * @param rows the layout of the gradient's rows
     * @param columns that of its columns
     */
    public Poisson(SparseMatrix gradient, SparseMatrix weights, Vec3[] places, Layout rows, Layout columns) {
        team = rows.team();
        SparseMatrix whole = gradient.transposed().times(weights);
        divergence = new SharedMatrix(whole, columns, rows);
        packedGradient = new PackedMatrix(gradient, rows, columns);
        packedDivergence = new PackedMatrix(whole, columns, rows);
        List<int[]> closed = closedParts(gradient);
        closedParts = closed.stream()
                .map(part -> new ClosedPart(
                        Arrays.stream(part)
                                .filter(columns::owns)
                                .map(columns::place)
                                .toArray(),
                        part.length))
                .toList();
        Share share = columns.share();
        excess = share.zeros();
        potential = share.zeros();
        terms = share.zeros();
        largestExcess = share.max((from, to) -> Vectors.largest(excess, from, to));
        largestTerms = share.max(this::largestTerms);
        solver = () -> invert(whole.times(gradient), closed, places).solver(columns);
        if (!team.isAlone()) {
            solver();
        }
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

        charges = q;
        double scale = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double worst = findExcess(x);
            if (pass == 0 || worst > SETTLED * scale) {
                divergence.multiplyUnsigned(x, terms);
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
    private double findExcess(double[] field) {
        packedDivergence.multiplyAdd(charges, 1, field, excess);
        for (int part = 0; part < closedParts.size(); part++) {
            removeMean(closedParts.get(part));
        }
        return largestExcess.getAsDouble();
    }

    private double largestTerms(int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, terms[i] + Math.abs(charges[i]));
        }
        return largest;
    }

    private void removeMean(ClosedPart part) {
        double sum = 0;
        for (int i : part.own) {
            sum += excess[i];
        }
        double mean = team.sum(sum) / part.size;
        for (int i : part.own) {
            excess[i] -= mean;
        }
    }

    private Inverse.Solver solver() {
        if (!(solver instanceof Made)) {
            solver = new Made(solver.get());
        }
        return solver.get();
    }

    /** A solver that has been made, and so no longer needs the whole matrices. */
    private record Made(Inverse.Solver get) implements Supplier<Inverse.Solver> {}

    /** A closed part's potential is free by a constant. A larger diagonal entry fixes it, and changes no gradient. */
    private static Inverse invert(SparseMatrix laplacian, List<int[]> closed, Vec3[] places) {
        var pins = new SparseBuilder(places.length, places.length);
        closed.forEach(part -> pins.add(part[0], part[0], part.length == 1 ? 1 : laplacian.get(part[0], part[0])));
        return Inverse.ofLaplacian(laplacian.plus(1, pins.build()), places, TOLERANCE);
    }
}
