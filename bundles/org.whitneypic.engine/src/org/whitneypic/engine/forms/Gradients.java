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

    /** Where a gradient lies in the {@link #values}. Constant factors let the compiler merge its checks of bounds. */
    public int index(int cell, int corner) {
        return dimension == 2 ? 6 * cell + 2 * corner : 12 * cell + 3 * corner;
    }

    /** Cell by cell, corner by corner and axis by axis. It is not a copy. */
    public double[] values() {
        return values;
    }

    /** A cell's share of the {@link #values}. */
    public int width() {
        return index(1, 0);
    }

    public double get(int cell, int corner, int axis) {
        return axis < dimension ? values[index(cell, corner) + axis] : 0;
    }

    public Vec3 vector(int cell, int corner) {
        return new Vec3(get(cell, corner, 0), get(cell, corner, 1), get(cell, corner, 2));
    }

    /** Reads through some cells' gradients, as {@link Adjacency#fetch} does. */
    public long fetch(int fromCell, int toCell) {
        long bits = 0;
        for (int i = index(fromCell, 0); i < index(toCell, 0); i += Adjacency.ENTRIES_IN_CACHE_LINE) {
            bits |= Double.doubleToRawLongBits(values[i]);
        }
        return bits;
    }

    /** How much a corner's coordinate changes along a displacement. */
    public double along(int cell, int corner, double x, double y, double z) {
        int at = index(cell, corner);
        double inPlane = values[at] * x + values[at + 1] * y;
        return dimension == 2 ? inPlane : inPlane + values[at + 2] * z;
    }
}
