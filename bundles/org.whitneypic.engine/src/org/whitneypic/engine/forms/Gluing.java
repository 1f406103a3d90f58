package org.whitneypic.engine.forms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import org.whitneypic.engine.algebra.Classes;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.mesh.Mesh;

/** Finds which vertices, edges and facets are one across seams, and which lie on conductors. */
final class Gluing {
    private final Adjacency adjacency;
    private final Mesh mesh;
    private final Simplex simplex;
    private final Classes vertices;
    private final Classes edges;
    private final Classes facets;
    private final BitSet heldVertices = new BitSet();
    private final BitSet heldEdges = new BitSet();

    Gluing(Adjacency adjacency) {
        this.adjacency = adjacency;
        mesh = adjacency.mesh();
        simplex = Simplex.of(mesh);
        vertices = new Classes(mesh.vertexCount());
        edges = new Classes(mesh.edgeCount());
        facets = new Classes(mesh.facetCount());
        adjacency.forEachOnSeam(this::glue);
        adjacency.forEach(Surface.CONDUCTOR, this::hold);
    }

    /** A facet turns over if an odd number of its edges do. */
    private void glue(int cell, int facet) {
        int behind = adjacency.neighbour(cell, facet);
        boolean turned = false;
        for (int edge : simplex.edgesOf(facet)) {
            int tail = adjacency.cornerBehind(cell, facet, simplex.tail(edge));
            int head = adjacency.cornerBehind(cell, facet, simplex.head(edge));
            vertices.join(mesh.cellVertex(cell, simplex.tail(edge)), mesh.cellVertex(behind, tail));
            vertices.join(mesh.cellVertex(cell, simplex.head(edge)), mesh.cellVertex(behind, head));
            int theirs = simplex.edge(Math.min(tail, head), Math.max(tail, head));
            edges.join(mesh.cellEdge(cell, edge), mesh.cellEdge(behind, theirs), tail > head);
            turned ^= tail > head;
        }
        facets.join(
                mesh.cellFacet(cell, facet),
                mesh.cellFacet(behind, adjacency.cornerBehind(cell, facet, facet)),
                turned);
    }

    private void hold(int cell, int facet) {
        for (int edge : simplex.edgesOf(facet)) {
            heldEdges.set(mesh.cellEdge(cell, edge));
            heldVertices.set(mesh.cellVertex(cell, simplex.tail(edge)));
            heldVertices.set(mesh.cellVertex(cell, simplex.head(edge)));
        }
    }

    Unknowns unknowns() {
        int[] nodeCodes = vertices.codes(new BitSet());
        int[] freeCodes = vertices.codes(heldVertices);
        int[] edgeCodes = edges.codes(heldEdges);
        int[] facetCodes = facets.codes(new BitSet());
        int edgeCount = largest(edgeCodes);
        int facetCount = largest(facetCodes);
        Numbering nodes = numbering(simplex.corners(), (cell, corner) -> nodeCodes[mesh.cellVertex(cell, corner)]);
        Numbering electric = numbering(Simplex.ELECTRIC_FORMS, (cell, form) -> {
            if (form < simplex.edges()) {
                return edgeCodes[mesh.cellEdge(cell, form)];
            }
            int code = freeCodes[mesh.cellVertex(cell, form - simplex.edges())];
            return code == Numbering.NONE ? code : edgeCount + code;
        });
        Numbering magnetic = numbering(
                Simplex.MAGNETIC_FORMS,
                (cell, form) ->
                        form < simplex.corners() ? facetCodes[mesh.cellFacet(cell, form)] : facetCount + cell + 1);
        return new Unknowns(nodes, electric, edgeCount, magnetic);
    }

    private Numbering numbering(int forms, IntBinaryOperator code) {
        int[] codes = new int[Math.multiplyExact(mesh.cellCount(), forms)];
        Arrays.setAll(codes, i -> code.applyAsInt(i / forms, i % forms));
        return new Numbering(forms, largest(codes), codes);
    }

    private static int largest(int[] codes) {
        return Arrays.stream(codes).map(Math::abs).max().orElse(0);
    }
}
