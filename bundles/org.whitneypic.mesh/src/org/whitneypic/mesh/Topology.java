package org.whitneypic.mesh;

import java.util.Arrays;

/** Which vertices, edges, facets and cells meet, as flat tables in the layout that {@link Mesh} describes. */
final class Topology {
    final int dimension;
    final int cellCount;
    final int edgesPerCell;
    final int[] cellVertices;
    final int[] cellEdges;
    final int[] cellFacets;
    final int[] edgeVertices;
    final int[] facetVertices;
    final int[] facetCells;

    /** A facet with more than two cells, or {@link Mesh#NONE} if the cells form a manifold. */
    final int branchingFacet;

    /** Finds the edges and facets of cells whose vertices ascend, and leaves their numbers in the given index. */
    Topology(int dimension, int[] cellVertices, Index index) {
        int corners = dimension + 1;
        this.dimension = dimension;
        this.cellVertices = cellVertices;
        this.cellCount = cellVertices.length / corners;
        this.edgesPerCell = dimension * corners / 2;
        this.cellEdges = new int[edgesPerCell * cellCount];
        this.cellFacets = new int[corners * cellCount];
        for (int cell = 0; cell < cellCount; cell++) {
            numberEdges(cell, index.edges);
            numberFacets(cell, index.triangles);
        }
        this.edgeVertices = index.edges.toArray();
        this.facetVertices = dimension == 2 ? edgeVertices : triangleVertices(index.triangles.toArray());
        this.facetCells = new int[2 * (facetVertices.length / dimension)];
        this.branchingFacet = attachCells();
    }

    private void numberEdges(int cell, PairNumbers edges) {
        int first = (dimension + 1) * cell;
        int next = edgesPerCell * cell;
        for (int i = 0; i < dimension; i++) {
            for (int j = i + 1; j <= dimension; j++) {
                cellEdges[next] = edges.number(cellVertices[first + i], cellVertices[first + j]);
                next++;
            }
        }
    }

    private void numberFacets(int cell, PairNumbers triangles) {
        int first = (dimension + 1) * cell;
        int edge = edgesPerCell * cell;
        if (dimension == 2) {
            for (int corner = 0; corner < 3; corner++) {
                cellFacets[first + corner] = cellEdges[edge + 2 - corner];
            }
        } else {
            cellFacets[first] = triangles.number(cellEdges[edge + 3], cellVertices[first + 3]); // 12 and 3
            cellFacets[first + 1] = triangles.number(cellEdges[edge + 1], cellVertices[first + 3]); // 02 and 3
            cellFacets[first + 2] = triangles.number(cellEdges[edge], cellVertices[first + 3]); // 01 and 3
            cellFacets[first + 3] = triangles.number(cellEdges[edge], cellVertices[first + 2]); // 01 and 2
        }
    }

    private int[] triangleVertices(int[] edgeAndVertex) {
        int count = edgeAndVertex.length / 2;
        int[] vertices = new int[3 * count];
        for (int facet = 0; facet < count; facet++) {
            System.arraycopy(edgeVertices, 2 * edgeAndVertex[2 * facet], vertices, 3 * facet, 2);
            vertices[3 * facet + 2] = edgeAndVertex[2 * facet + 1];
        }
        return vertices;
    }

    private int attachCells() {
        Arrays.fill(facetCells, Mesh.NONE);
        for (int i = 0; i < cellFacets.length; i++) {
            int sides = 2 * cellFacets[i];
            if (facetCells[sides + 1] != Mesh.NONE) {
                return cellFacets[i];
            }
            facetCells[facetCells[sides] == Mesh.NONE ? sides : sides + 1] = i / (dimension + 1);
        }
        return Mesh.NONE;
    }

    /** Finds facets by their vertices while a mesh is built. A triangle is keyed by its first edge and last vertex. */
    static final class Index {
        private final PairNumbers edges;
        private final PairNumbers triangles;

        Index(int dimension, int vertexCount, int cellCount) {
            edges = new PairNumbers(vertexCount + cellCount);
            triangles = new PairNumbers(dimension == 3 ? 2 * cellCount : 0);
        }

        /** The facet with these ascending vertices, or {@link Mesh#NONE}. */
        int facet(int[] vertices) {
            int edge = edges.find(vertices[0], vertices[1]);
            return vertices.length == 2 ? edge : triangles.find(edge, vertices[2]);
        }
    }
}
