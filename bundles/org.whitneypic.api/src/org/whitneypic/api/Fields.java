package org.whitneypic.api;

import org.whitneypic.results.StoredFields;

/**
 * The solved fields at one step, with their mesh. Vectors are stored x, y, z, x, y, z, and so on, also in 2-D.
 *
 * <p>The arrays were read for this object alone, and are handed out without a copy.
 */
public final class Fields {

    private final StoredFields stored;

    Fields(StoredFields stored) {
        this.stored = stored;
    }

    /** {@return the step} */
    public long step() {
        return stored.step();
    }

    /** {@return the time, in s} */
    public double time() {
        return stored.time();
    }

    /** {@return 2 for triangles, 3 for tetrahedra} */
    public int dimension() {
        return stored.dimension();
    }

    /** {@return the number of vertices} */
    public int vertexCount() {
        return stored.vertexCount();
    }

    /** {@return the number of cells} */
    public int cellCount() {
        return stored.cellCount();
    }

    /** {@return the position of each vertex, in m} */
    public double[] vertices() {
        return stored.points();
    }

    /** {@return the {@code dimension() + 1} vertices of each cell in turn, counted from 0} */
    public int[] cells() {
        return stored.cells();
    }

    /** {@return E at the centroid of each cell, in V/m} */
    public double[] electric() {
        return stored.electric();
    }

    /** {@return B in each cell, in T} */
    public double[] magnetic() {
        return stored.magnetic();
    }

    /** {@return J at the centroid of each cell during the step before, in A/m²} */
    public double[] currentDensity() {
        return stored.currentDensity();
    }

    /** {@return the charge density at each vertex, in C/m³} */
    public double[] chargeDensity() {
        return stored.chargeDensity();
    }
}
