package org.whitneypic.engine.forms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.mesh.Mesh;

/**
 * The unknowns of a device. A conductor holds the potential and the electric forms on it at zero.
 *
 * @param nodes the vertices off conductors, at which Gauss' law holds; their forms are a cell's corners
 * @param electric e, in V: first on the edges, then along z
 * @param edgeCount how many of the electric unknowns lie on edges
 * @param magnetic b, in Wb
 */
public record Unknowns(Numbering nodes, Numbering electric, int edgeCount, Numbering magnetic) {
    public static Unknowns of(Device device) {
        Mesh mesh = device.mesh();
        Simplex simplex = Simplex.of(mesh);
        var heldVertices = new BitSet();
        var heldEdges = new BitSet();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner < simplex.corners(); corner++) {
                if (mesh.neighbour(cell, corner) == Mesh.NONE) {
                    hold(mesh, cell, corner, heldVertices, heldEdges);
                }
            }
        }
        int[] vertexCodes = codes(mesh.vertexCount(), heldVertices);
        int[] edgeCodes = codes(mesh.edgeCount(), heldEdges);
        int nodeCount = mesh.vertexCount() - heldVertices.cardinality();
        int edgeCount = mesh.edgeCount() - heldEdges.cardinality();
        boolean flat = simplex == Simplex.TRIANGLE;
        Numbering nodes = numbering(
                mesh, simplex.corners(), nodeCount, (cell, corner) -> vertexCodes[mesh.cellVertex(cell, corner)]);
        Numbering electric =
                numbering(mesh, Simplex.ELECTRIC_FORMS, edgeCount + (flat ? nodeCount : 0), (cell, form) -> {
                    if (form < simplex.edges()) {
                        return edgeCodes[mesh.cellEdge(cell, form)];
                    }
                    int code = vertexCodes[mesh.cellVertex(cell, form - simplex.edges())];
                    return code == Numbering.NONE ? code : edgeCount + code;
                });
        Numbering magnetic = numbering(
                mesh,
                Simplex.MAGNETIC_FORMS,
                mesh.facetCount() + (flat ? mesh.cellCount() : 0),
                (cell, form) -> 1 + (form < simplex.corners() ? mesh.cellFacet(cell, form) : mesh.facetCount() + cell));
        return new Unknowns(nodes, electric, edgeCount, magnetic);
    }

    /** Marks the vertices and edges of the facet opposite a corner. */
    private static void hold(Mesh mesh, int cell, int opposite, BitSet vertices, BitSet edges) {
        Simplex simplex = Simplex.of(mesh);
        for (int edge = 0; edge < simplex.edges(); edge++) {
            if (simplex.tail(edge) != opposite && simplex.head(edge) != opposite) {
                edges.set(mesh.cellEdge(cell, edge));
                vertices.set(mesh.cellVertex(cell, simplex.tail(edge)));
                vertices.set(mesh.cellVertex(cell, simplex.head(edge)));
            }
        }
    }

    private static int[] codes(int count, BitSet held) {
        int[] codes = new int[count];
        int next = 1;
        for (int i = 0; i < count; i++) {
            codes[i] = held.get(i) ? Numbering.NONE : next++;
        }
        return codes;
    }

    private static Numbering numbering(Mesh mesh, int forms, int count, IntBinaryOperator code) {
        int[] codes = new int[Math.multiplyExact(mesh.cellCount(), forms)];
        Arrays.setAll(codes, i -> code.applyAsInt(i / forms, i % forms));
        return new Numbering(forms, count, codes);
    }
}
