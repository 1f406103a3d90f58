package org.whitneypic.meshing;

import java.util.Arrays;
import org.whitneypic.mesh.Mesh;

/** The vertices of cells and facets as files list them: cells are positive, and boundary facets face outwards. */
final class Orientation {
    private Orientation() {}

    static int[] cell(Mesh mesh, int cell) {
        int[] vertices = new int[mesh.dimension() + 1];
        Arrays.setAll(vertices, corner -> mesh.cellVertex(cell, corner));
        return mesh.isPositive(cell) ? vertices : turnedOver(vertices);
    }

    /** A positive cell's facets face outwards, with their vertices in its order, opposite its even corners. */
    static int[] facet(Mesh mesh, int facet) {
        int[] vertices = new int[mesh.dimension()];
        Arrays.setAll(vertices, k -> mesh.facetVertex(facet, k));
        int cell = mesh.facetCell(facet, 0);
        boolean outwards = mesh.isPositive(cell) == (mesh.oppositeCorner(cell, facet) % 2 == 0);
        return outwards ? vertices : turnedOver(vertices);
    }

    private static int[] turnedOver(int[] vertices) {
        int first = vertices[0];
        vertices[0] = vertices[1];
        vertices[1] = first;
        return vertices;
    }
}
