package org.whitneypic.engine.forms;

import java.io.IOException;
import java.util.Arrays;
import org.whitneypic.engine.algebra.PackedMatrix;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * What the particles carried along each cell's electric forms in the last step: Δt i = Q ∫ W · dl, in C. Whoever owns a
 * cell may add to it, and the cells are summed onto the unknowns afterwards, in a fixed order.
 */
public final class CellCurrents {
    private static final int FORMS = Simplex.ELECTRIC_FORMS;

    private final Mesh mesh;
    private final Simplex simplex;
    private final double[] carried;

    public CellCurrents(Mesh mesh) {
        this.mesh = mesh;
        simplex = Simplex.of(mesh);
        carried = new double[mesh.cellCount() * FORMS];
    }

    public void clear(int fromCell, int toCell) {
        Arrays.fill(carried, fromCell * FORMS, toCell * FORMS, 0);
    }

    /**
     * Adds paths by six sums over them of charge times: Δλ1, Δλ2 and λ1 Δλ2 − λ2 Δλ1. In a tetrahedron there follow
     * Δλ3, λ1 Δλ3 − λ3 Δλ1 and λ2 Δλ3 − λ3 Δλ2. In a triangle there follow the rise Δz, and Δz (λ + λ') for corners 1
     * and 2.
     */
    public void add(int cell, double s0, double s1, double s2, double s3, double s4, double s5) {
        int at = cell * FORMS;
        if (simplex == Simplex.TRIANGLE) {
            carried[at] += s0 + s2;
            carried[at + 1] += s1 - s2;
            carried[at + 2] += s2;
            carried[at + 3] += s3 - (s4 + s5) / 2;
            carried[at + 4] += s4 / 2;
            carried[at + 5] += s5 / 2;
        } else {
            carried[at] += s0 + s2 + s4;
            carried[at + 1] += s1 - s2 + s5;
            carried[at + 2] += s3 - s4 - s5;
            carried[at + 3] += s2;
            carried[at + 4] += s4;
            carried[at + 5] += s5;
        }
    }

    /**
     * Adds a straight path within a triangle, by the coordinates of its ends. On the edge from a to b the integral is
     * λa Δλb − λb Δλa, and along z it is the rise times the mean of λa.
     *
     * @param rise how far the path goes along z, in m
     */
    public void addPathInTriangle(
            int cell, double charge, double from1, double from2, double to1, double to2, double rise) {
        double along1 = charge * (to1 - from1);
        double along2 = charge * (to2 - from2);
        double up = charge * rise;
        add(cell, along1, along2, from1 * along2 - from2 * along1, up, up * (from1 + to1), up * (from2 + to2));
    }

    /** Likewise within a tetrahedron. */
    public void addPathInTetrahedron(
            int cell, double charge, double from1, double from2, double from3, double to1, double to2, double to3) {
        double along1 = charge * (to1 - from1);
        double along2 = charge * (to2 - from2);
        double along3 = charge * (to3 - from3);
        add(
                cell,
                along1,
                along2,
                from1 * along2 - from2 * along1,
                along3,
                from1 * along3 - from3 * along1,
                from2 * along3 - from3 * along2);
    }

    /** Sums what was carried along each unknown, given the electric unknowns' {@link Numbering#collector()}. */
    public void collect(PackedMatrix collector, double[] sums) {
        collector.multiply(carried, sums);
    }

    /** What was carried along one of a cell's forms. */
    public double along(int cell, int form) {
        return carried[cell * FORMS + form];
    }

    /** The mean current density in a cell, in A/m². Summed with the edges as vectors, the forms give Q Δr exactly. */
    public Vec3 density(int cell, double timeStep) {
        Vec3 moment = Vec3.ZERO;
        for (int form = 0; form < FORMS; form++) {
            Vec3 span = form < simplex.edges()
                    ? corner(cell, simplex.head(form)).minus(corner(cell, simplex.tail(form)))
                    : new Vec3(0, 0, 1);
            moment = moment.plus(span.times(carried[cell * FORMS + form]));
        }
        return moment.times(1 / (timeStep * mesh.cellMeasure(cell)));
    }

    private Vec3 corner(int cell, int corner) {
        return mesh.position(mesh.cellVertex(cell, corner));
    }

    public void archive(Archive archive) throws IOException {
        archive.reals(carried);
    }
}
