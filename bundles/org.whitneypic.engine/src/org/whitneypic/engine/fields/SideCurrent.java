package org.whitneypic.engine.fields;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.PackedMatrix;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.ranks.Layout;

/** A current beside the particles', which as a rule flows along few of the unknowns and costs only those. */
final class SideCurrent {
    private final boolean exists;
    private final PackedMatrix source;
    private final PackedMatrix divergence;
    private final int[] places;
    private final double[] carried;

    /**
     * Takes the matrix that gives the charge carried along each unknown.
     *
     * @param columns the layout of what that matrix acts on
     */
    SideCurrent(SparseMatrix matrix, Layout columns, Operators operators, Layouts layouts) {
        int[] unknowns = IntStream.range(0, matrix.rows())
                .filter(row -> matrix.start(row + 1) > matrix.start(row))
                .toArray();
        exists = unknowns.length > 0;
        Layout support = layouts.electric().along(unknowns.length, i -> unknowns[i]);
        source = new PackedMatrix(matrix.select(unknowns), support, columns);
        divergence = new PackedMatrix(operators.gradient().select(unknowns).transposed(), layouts.nodes(), support);
        places = Arrays.stream(unknowns)
                .filter(layouts.electric()::owns)
                .map(layouts.electric()::place)
                .toArray();
        carried = new double[places.length];
    }

    boolean exists() {
        return exists;
    }

    /** Works out the charge carried: a factor times the matrix times a vector. */
    void flow(double factor, double[] vector) {
        source.multiply(vector, carried);
        Vectors.scale(carried, factor);
    }

    /** Adds a multiple of that charge to a vector of the electric unknowns. */
    void addAlong(double[] vector, double factor) {
        for (int i = 0; i < places.length; i++) {
            vector[places[i]] += factor * carried[i];
        }
    }

    /** Adds what it brings to each node. */
    void addAt(double[] nodes) {
        divergence.multiplyAdd(nodes, 1, carried, nodes);
    }
}
