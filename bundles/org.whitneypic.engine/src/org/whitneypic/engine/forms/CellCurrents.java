package org.whitneypic.engine.forms;

import java.io.IOException;
import java.util.Arrays;
import org.whitneypic.engine.algebra.SparseMatrix;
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

    public void add(int cell, int form, double charge) {
        carried[cell * FORMS + form] += charge;
    }

    /**
     * Adds a straight path within a cell. On the edge from a to b the integral is λa Δλb − λb Δλa, and along z it is
     * the rise times the mean of λa.
     *
     * @param rise how far the path goes along z, in m, which matters on triangles only
     */
    public void addPath(int cell, double charge, double[] from, double[] to, double rise) {
        int edges = simplex.edges();
        for (int edge = 0; edge < edges; edge++) {
            int a = simplex.tail(edge);
            int b = simplex.head(edge);
            add(cell, edge, charge * (from[a] * (to[b] - from[b]) - from[b] * (to[a] - from[a])));
        }
        for (int form = edges; form < FORMS; form++) {
            add(cell, form, charge * rise * (from[form - edges] + to[form - edges]) / 2);
        }
    }

    /** What was carried along one unknown, given the electric unknowns' {@link Numbering#collector()}. */
    public double collect(SparseMatrix collector, int unknown) {
        return collector.rowTimes(unknown, carried);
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
