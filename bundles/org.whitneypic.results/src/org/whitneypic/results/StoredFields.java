package org.whitneypic.results;

/**
 * A snapshot of the fields as read back, with its mesh. Vectors are stored x, y, z, x, y, z, and so on.
 *
 * @param time in s
 * @param points the vertices, in m
 * @param cells the {@code dimension + 1} vertices of each cell in turn, positively oriented
 * @param electric E at each cell's centroid, in V/m
 * @param magnetic B in each cell, in T
 * @param currentDensity J at each cell's centroid during the last step, in A/m²
 * @param chargeDensity at each vertex, in C/m³
 */
public record StoredFields(
        long step,
        double time,
        int dimension,
        double[] points,
        int[] cells,
        double[] electric,
        double[] magnetic,
        double[] currentDensity,
        double[] chargeDensity) {
    public int vertexCount() {
        return chargeDensity.length;
    }

    public int cellCount() {
        return cells.length / (dimension + 1);
    }
}
