package org.whitneypic.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.setup.KernelKind;

/**
 * A sparse matrix that is packed for fast products by one team of workers. Each row is summed by itself, from zero and
 * by ascending column. So a finite product has the same bytes whichever rows share a slice, on any number of threads,
 * and with or without the Vector API. On several ranks, a rank works on its own share while its halo is on the way.
 */
public final class PackedMatrix {
    /** Processors with vectors of two lanes have no gather. */
    static final int LANES =
            KernelKind.fastest() == KernelKind.VECTOR && VectorSlices.lanes() > 2 ? VectorSlices.lanes() : 1;

    // In entries and rows. Long parts stream faster from memory, and short ones share out more evenly.
    private static final int SHORTEST_PART = 6000;
    private static final int LONGEST_PART = 24_000;
    private static final int PARTS_A_THREAD = 8;

    private static final double[] NO_BASE = {};

    private final Slices[] parts;
    private final Split.Far far;
    private final boolean scalar;
    private final boolean shared;
    private final Workers workers;
    private final Workers.Job job = this::multiplyPart;
    private double[] base = NO_BASE;
    private double factor;
    private double[] x = NO_BASE;
    private double[] y = NO_BASE;

    /** Packs the rows whose products this rank holds. */
    public PackedMatrix(SparseMatrix matrix, Layout rows, Layout columns) {
        this(matrix, 0, matrix.rows(), row -> row, rows, columns);
    }

    /**
     * Likewise among the rows from one up to another.
     *
     * @param places the element of a product that each row gives, best in long runs; no other is touched
     */
    PackedMatrix(SparseMatrix matrix, int from, int to, IntUnaryOperator places, Layout rows, Layout columns) {
        this(Split.of(matrix, from, to, places, rows, columns), rows.team().workers(), LANES);
    }

    PackedMatrix(Split split, Workers workers, int lanes) {
        SparseMatrix matrix = split.own();
        int from = split.from();
        int to = split.to();
        IntUnaryOperator places = split.places();
        far = split.far();
        this.workers = workers;
        scalar = lanes == 1;
        long work = (long) matrix.start(to) - matrix.start(from) + to - from;
        int part = Math.clamp(work / ((long) PARTS_A_THREAD * workers.count()), SHORTEST_PART, LONGEST_PART);
        shared = work > 2 * SHORTEST_PART;
        List<Slices> packed = new ArrayList<>();
        int first = from;
        while (first < to) {
            int offset = places.applyAsInt(first) - first;
            int end = first + 1;
            while (end < to
                    && places.applyAsInt(end) == end + offset
                    && ((end - first) % lanes != 0 || matrix.start(end) - matrix.start(first) + end - first < part)) {
                end++;
            }
            packed.add(Slices.of(matrix, first, end, offset, lanes));
            first = end;
        }
        parts = packed.toArray(Slices[]::new);
    }

    /** The numbers that it stores, padding included. */
    long size() {
        return Arrays.stream(parts)
                .mapToLong(part -> part.values().length + part.signs().length)
                .sum();
    }

    /** product = A vector. */
    public void multiply(double[] vector, double[] product) {
        multiplyAdd(NO_BASE, 1, vector, product);
    }

    /**
     * result = start + scale A vector. The result may be the start. It may also be the vector, if no row is among the
     * columns.
     */
    public void multiplyAdd(double[] start, double scale, double[] vector, double[] result) {
        base = start;
        factor = scale;
        x = vector;
        y = result;
        far.halo().send(vector);
        workers.run(parts.length, job, shared);
        far.addTo(result, scale);
    }

    private void multiplyPart(int part, int worker) {
        if (scalar) {
            parts[part].multiply(base, factor, x, y);
        } else {
            VectorSlices.multiply(parts[part], base, factor, x, y);
        }
    }
}
