package org.whitneypic.engine.forms;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Galerkin Hodge matrices, ∫ α Wi · Wj dV, in closed form and with nothing lumped. */
public final class Hodge {
    private Hodge() {}

    /**
     * Assembles a Hodge matrix.
     *
     * @param forms each cell's forms by their values at its corners
     * @param material α in each cell
     */
    public static SparseMatrix assemble(
            Mesh mesh, Numbering numbering, IntFunction<Vec3[][]> forms, IntToDoubleFunction material) {
        var matrix = new SparseBuilder(numbering.count(), numbering.count());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (material.applyAsDouble(cell) != 0) {
                add(matrix, numbering, cell, forms.apply(cell), material.applyAsDouble(cell) * mesh.cellMeasure(cell));
            }
        }
        return matrix.build();
    }

    /**
     * Assembles ∫ α (n × Wi) · (n × Wj) dS for the electric forms over one kind of wall.
     *
     * @param material α beside each cell
     */
    public static SparseMatrix assembleTangential(
            Adjacency adjacency,
            Surface surface,
            Numbering electric,
            WhitneyBasis basis,
            IntToDoubleFunction material) {
        Mesh mesh = adjacency.mesh();
        var matrix = new SparseBuilder(electric.count(), electric.count());
        adjacency.forEach(surface, (cell, facet) -> {
            Vec3 inward = basis.gradients().vector(cell, facet);
            Vec3 normal = inward.times(1 / inward.norm());
            Vec3[][] forms = basis.electric(cell);
            Vec3[][] traces = new Vec3[forms.length][mesh.dimension()];
            for (int i = 0; i < forms.length; i++) {
                Vec3[] form = forms[i];
                boolean onFacet = !basis.simplex().touches(i, facet);
                Arrays.setAll(traces[i], k -> onFacet ? normal.cross(form[Simplex.faceCorner(facet, k)]) : Vec3.ZERO);
            }
            add(
                    matrix,
                    electric,
                    cell,
                    traces,
                    material.applyAsDouble(cell) * mesh.facetMeasure(mesh.cellFacet(cell, facet)));
        });
        return matrix.build();
    }

    private static void add(SparseBuilder matrix, Numbering numbering, int cell, Vec3[][] forms, double weight) {
        for (int i = 0; i < forms.length; i++) {
            int sign = numbering.sign(cell, i);
            for (int j = 0; j < forms.length && sign != 0; j++) {
                numbering.addTo(
                        matrix, numbering.unknown(cell, i), cell, j, sign * weight * meanProduct(forms[i], forms[j]));
            }
        }
    }

    /** The mean of f · g over a simplex with n corners, in which λa λb has the mean (1 + δab) / (n (n + 1)). */
    static double meanProduct(Vec3[] f, Vec3[] g) {
        double atCorners = 0;
        for (int corner = 0; corner < f.length; corner++) {
            atCorners += f[corner].dot(g[corner]);
        }
        return (atCorners + sum(f).dot(sum(g))) / (f.length * (f.length + 1));
    }

    /** It makes one vector, which the compiler keeps off the heap; a running sum of vectors would not be. */
    private static Vec3 sum(Vec3[] terms) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Vec3 term : terms) {
            x += term.x();
            y += term.y();
            z += term.z();
        }
        return new Vec3(x, y, z);
    }
}
