package org.whitneypic.engine.forms;

import java.util.Arrays;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * What the particles carried along each cell's electric forms in the last step: Δt i = Q ∫ W · dl, in C. Whoever owns a
 * cell may add to it, and the cells are summed onto the unknowns afterwards, in a fixed order.
 */
public final class CellCurrents {
    private static final int FORMS = Simplex.ELECTRIC_FORMS;

    private final Simplex simplex;
    private final int firstCell;
    private final double[] carried;

    /** Those of the cells from one up to another. */
    public CellCurrents(Mesh mesh, int fromCell, int toCell) {
        simplex = Simplex.of(mesh);
        firstCell = fromCell;
        carried = new double[(toCell - fromCell) * FORMS];
    }

    /** Form by form in each cell. It is not a copy. */
    public double[] values() {
        return carried;
    }

    public void clear(int fromCell, int toCell) {
        Arrays.fill(carried, (fromCell - firstCell) * FORMS, (toCell - firstCell) * FORMS, 0);
    }

    /**
     * Adds paths by six sums over them of charge times: Δλ1, Δλ2 and λ1 Δλ2 − λ2 Δλ1. In a tetrahedron there follow
     * Δλ3, λ1 Δλ3 − λ3 Δλ1 and λ2 Δλ3 − λ3 Δλ2. In a triangle there follow the rise Δz, and Δz (λ + λ') for corners 1
     * and 2.
     */
    public void add(int cell, double s0, double s1, double s2, double s3, double s4, double s5) {
        int at = (cell - firstCell) * FORMS;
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

    /** What was carried along one of a cell's forms. */
    public double along(int cell, int form) {
        return carried[(cell - firstCell) * FORMS + form];
    }

    /**
     * The mean current density in each cell, in A/m², from the {@link #values} of all. Summed with the edges as
     * vectors, the forms give Q Δr exactly.
     */
    public static double[] densities(Mesh mesh, double[] carried, double timeStep) {
        Simplex simplex = Simplex.of(mesh);
        double[] densities = new double[3 * mesh.cellCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3 moment = Vec3.ZERO;
            for (int form = 0; form < FORMS; form++) {
                Vec3 span = form < simplex.edges()
                        ? mesh.position(mesh.cellVertex(cell, simplex.head(form)))
                                .minus(mesh.position(mesh.cellVertex(cell, simplex.tail(form))))
                        : new Vec3(0, 0, 1);
                moment = moment.plus(span.times(carried[cell * FORMS + form]));
            }
            Vec3 density = moment.times(1 / (timeStep * mesh.cellMeasure(cell)));
            for (int axis = 0; axis < 3; axis++) {
                densities[3 * cell + axis] = density.get(axis);
            }
        }
        return densities;
    }
}
