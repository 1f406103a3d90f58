package org.whitneypic.engine.output;

import org.whitneypic.mesh.Mesh;

/**
 * The solved fields at a whole step. The arrays belong to the receiver; vectors are stored x, y, z, x, y, z, and so on.
 *
 * @param time in s
 * @param electric E at each cell's centroid, in V/m
 * @param magnetic B in each cell, in T
 * @param currentDensity J at each cell's centroid during the last step, in A/m²
 * @param chargeDensity at each vertex, any neutralizing background included, in C/m³
 * @param edgeVoltages the integral of E along each edge of the mesh, from its first vertex to its second, in V
 */
public record FieldSnapshot(
        long step,
        double time,
        Mesh mesh,
        double[] electric,
        double[] magnetic,
        double[] currentDensity,
        double[] chargeDensity,
        double[] edgeVoltages) {}
