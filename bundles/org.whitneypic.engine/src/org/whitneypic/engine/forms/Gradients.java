package org.whitneypic.engine.forms;

import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** The gradients of the barycentric coordinates in every cell, in 1/m, laid out for the inner loops. */
public final class Gradients {
    private final int corners;
    private final double[] values;

    public Gradients(Mesh mesh) {
        corners = mesh.dimension() + 1;
        values = new double[Math.multiplyExact(mesh.cellCount(), 3 * corners)];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner < corners; corner++) {
                Vec3 gradient = mesh.gradient(cell, corner);
                for (int axis = 0; axis < 3; axis++) {
                    values[3 * (cell * corners + corner) + axis] = gradient.get(axis);
                }
            }
        }
    }

    public double get(int cell, int corner, int axis) {
        return values[3 * (cell * corners + corner) + axis];
    }

    public Vec3 vector(int cell, int corner) {
        return new Vec3(get(cell, corner, 0), get(cell, corner, 1), get(cell, corner, 2));
    }

    /**
     * Writes the gradients of all corners but the first, times a factor, from a given index on: x and y corner by
     * corner, and in a tetrahedron then the three z.
     */
    public void copy(int cell, double factor, double[] out, int at) {
        int from = 3 * (cell * corners + 1);
        out[at] = factor * values[from];
        out[at + 1] = factor * values[from + 1];
        out[at + 2] = factor * values[from + 3];
        out[at + 3] = factor * values[from + 4];
        if (corners == 4) {
            out[at + 4] = factor * values[from + 6];
            out[at + 5] = factor * values[from + 7];
            out[at + 6] = factor * values[from + 2];
            out[at + 7] = factor * values[from + 5];
            out[at + 8] = factor * values[from + 8];
        }
    }

    /** How much a corner's coordinate changes along a displacement. */
    public double along(int cell, int corner, double x, double y, double z) {
        int at = 3 * (cell * corners + corner);
        return values[at] * x + values[at + 1] * y + values[at + 2] * z;
    }

    /** Likewise in the plane. */
    public double along(int cell, int corner, double x, double y) {
        int at = 3 * (cell * corners + corner);
        return values[at] * x + values[at + 1] * y;
    }
}
