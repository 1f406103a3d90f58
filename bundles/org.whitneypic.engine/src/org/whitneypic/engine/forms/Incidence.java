package org.whitneypic.engine.forms;

import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.mesh.Mesh;

/** The exterior derivatives: matrices of 0, 1 and -1 that hold no lengths. */
public final class Incidence {
    private Incidence() {}

    /** G, from nodes to electric unknowns. The paper's S̃ is −Gᵀ. */
    public static SparseMatrix gradient(Simplex simplex, Unknowns unknowns) {
        Numbering nodes = unknowns.nodes();
        var matrix = new SparseBuilder(unknowns.electric().count(), nodes.count());
        unknowns.electric().forEach((row, sign, cell, form) -> {
            if (form < simplex.edges()) {
                nodes.addTo(matrix, row, cell, simplex.head(form), sign);
                nodes.addTo(matrix, row, cell, simplex.tail(form), -sign);
            }
        });
        return matrix.build();
    }

    /** C, from electric to magnetic unknowns: the circulation round each face. */
    public static SparseMatrix curl(Simplex simplex, Unknowns unknowns) {
        Numbering electric = unknowns.electric();
        var matrix = new SparseBuilder(unknowns.magnetic().count(), electric.count());
        unknowns.magnetic().forEach((row, sign, cell, form) -> {
            int a = Simplex.faceCorner(form, 0);
            int b = Simplex.faceCorner(form, 1);
            if (simplex.isSideFace(form)) {
                electric.addTo(matrix, row, cell, simplex.edges() + b, sign);
                electric.addTo(matrix, row, cell, simplex.edges() + a, -sign);
            } else {
                int c = Simplex.faceCorner(form, 2);
                electric.addTo(matrix, row, cell, simplex.edge(a, b), sign);
                electric.addTo(matrix, row, cell, simplex.edge(b, c), sign);
                electric.addTo(matrix, row, cell, simplex.edge(a, c), -sign);
            }
        });
        return matrix.build();
    }

    /** D, from magnetic unknowns to cells: the flux out of each. On triangles only the side faces count. */
    public static SparseMatrix divergence(Mesh mesh, Numbering magnetic) {
        var matrix = new SparseBuilder(mesh.cellCount(), magnetic.count());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int outward = mesh.isPositive(cell) ? 1 : -1;
            for (int facet = 0; facet <= mesh.dimension(); facet++) {
                magnetic.addTo(matrix, cell, cell, facet, facet % 2 == 0 ? outward : -outward);
            }
        }
        return matrix.build();
    }
}
