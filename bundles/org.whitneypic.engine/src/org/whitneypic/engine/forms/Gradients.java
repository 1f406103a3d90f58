package org.whitneypic.engine.forms;

import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** The gradients of the barycentric coordinates in every cell, in 1/m, laid out for the inner loops. */
public final class Gradients {
    private final int dimension;

    private final double[] values;

    public Gradients(Mesh mesh) {
        dimension = mesh.dimension();
        int corners = dimension + 1;
        values = new double[Math.multiplyExact(mesh.cellCount(), dimension * corners)];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner < corners; corner++) {
                Vec3 gradient = mesh.gradient(cell, corner);
                for (int axis = 0; axis < dimension; axis++) {
                    values[index(cell, corner) + axis] = gradient.get(axis);
                }
            }
        }
    }

    /** With constant factors, the compiler checks the bounds once for all of a cell's numbers. */
    private int index(int cell, int corner) {
        return dimension == 2 ? 6 * cell + 2 * corner : 12 * cell + 3 * corner;
    }

    public double get(int cell, int corner, int axis) {
        return axis < dimension ? values[index(cell, corner) + axis] : 0;
    }

    public Vec3 vector(int cell, int corner) {
        return new Vec3(get(cell, corner, 0), get(cell, corner, 1), get(cell, corner, 2));
    }

    /**
     * Writes the gradients of all corners but the first, times a factor, from a given index on: x and y corner by
     * corner, and in a tetrahedron then the three z.
     */
    public void copy(int cell, double factor, double[] out, int at) {
        out[at] = factor * get(cell, 1, 0);
        out[at + 1] = factor * get(cell, 1, 1);
        out[at + 2] = factor * get(cell, 2, 0);
        out[at + 3] = factor * get(cell, 2, 1);
        if (dimension == 3) {
            out[at + 4] = factor * get(cell, 3, 0);
            out[at + 5] = factor * get(cell, 3, 1);
            out[at + 6] = factor * get(cell, 1, 2);
            out[at + 7] = factor * get(cell, 2, 2);
            out[at + 8] = factor * get(cell, 3, 2);
        }
    }

    /** How much a corner's coordinate changes along a displacement. */
    public double along(int cell, int corner, double x, double y, double z) {
        int at = index(cell, corner);
        double inPlane = values[at] * x + values[at + 1] * y;
        return dimension == 2 ? inPlane : inPlane + values[at + 2] * z;
    }
}
