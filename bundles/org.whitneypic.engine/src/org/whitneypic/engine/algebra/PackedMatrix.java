package org.whitneypic.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.setup.KernelKind;

/**
 * A sparse matrix that is packed for fast products by one team of workers. Each row is summed by itself, from zero and
 * by ascending column. So a finite product has the same bytes whichever rows share a slice, on any number of threads,
 * and with or without the Vector API.
 */
public final class PackedMatrix {
    /** Processors with vectors of two lanes have no gather. */
    static final int LANES =
            KernelKind.fastest() == KernelKind.VECTOR && VectorSlices.lanes() > 2 ? VectorSlices.lanes() : 1;

    /** A few microseconds' work, in entries and rows. */
    private static final int PART = 6000;

    private static final double[] NO_BASE = {};

    private final Slices[] parts;
    private final boolean scalar;
    private final Workers workers;
    private final Workers.Job job = this::multiplyPart;
    private double[] base = NO_BASE;
    private double factor;
    private double[] x = NO_BASE;
    private double[] y = NO_BASE;

    public PackedMatrix(SparseMatrix matrix, Workers workers) {
        this(matrix, 0, matrix.rows(), 0, workers);
    }

    /** Packs the rows from one up to another. Row i gives element i + offset of a product, which touches no others. */
    PackedMatrix(SparseMatrix matrix, int from, int to, int offset, Workers workers) {
        this(matrix, from, to, offset, workers, LANES);
    }

    PackedMatrix(SparseMatrix matrix, int from, int to, int offset, Workers workers, int lanes) {
        this.workers = workers;
        scalar = lanes == 1;
        List<Slices> packed = new ArrayList<>();
        int first = from;
        while (first < to) {
            int end = first;
            while (end < to && matrix.start(end) - matrix.start(first) + end - first < PART) {
                end = Math.min(to, end + lanes);
            }
            packed.add(Slices.of(matrix, first, end, offset, lanes));
            first = end;
        }
        parts = packed.toArray(Slices[]::new);
    }

    /** The numbers that it stores, padding included. */
    long size() {
        return Arrays.stream(parts).mapToLong(part -> part.values().length).sum();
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
        workers.run(parts.length, job, true);
    }

    private void multiplyPart(int part, int worker) {
        if (scalar) {
            parts[part].multiply(base, factor, x, y);
        } else {
            VectorSlices.multiply(parts[part], base, factor, x, y);
        }
    }
}
