package org.whitneypic.engine.forms;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;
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
            Vec3[][] local = forms.apply(cell);
            double weight = material.applyAsDouble(cell) * mesh.cellMeasure(cell);
            for (int i = 0; i < local.length; i++) {
                int sign = numbering.sign(cell, i);
                for (int j = 0; j < local.length && sign != 0; j++) {
                    double entry = sign * weight * meanProduct(local[i], local[j]);
                    numbering.addTo(matrix, numbering.unknown(cell, i), cell, j, entry);
                }
            }
        }
        return matrix.build();
    }

    /** The mean of f · g over a simplex with n corners, in which λa λb has the mean (1 + δab) / (n (n + 1)). */
    static double meanProduct(Vec3[] f, Vec3[] g) {
        Vec3 sumF = Vec3.ZERO;
        Vec3 sumG = Vec3.ZERO;
        double atCorners = 0;
        for (int corner = 0; corner < f.length; corner++) {
            sumF = sumF.plus(f[corner]);
            sumG = sumG.plus(g[corner]);
            atCorners += f[corner].dot(g[corner]);
        }
        return (atCorners + sumF.dot(sumG)) / (f.length * (f.length + 1));
    }
}
