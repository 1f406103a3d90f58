package org.whitneypic.engine.fields;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.Poisson;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.forms.Incidence;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Gauss' law for magnetism, D b = 0 in every cell. Faraday's law keeps it, since D C = 0. */
public final class MagneticGaussLaw {
    private final Operators operators;
    private final SparseMatrix divergence;
    private double scale;

    public MagneticGaussLaw(Operators operators) {
        this.operators = operators;
        divergence = Incidence.divergence(operators.mesh(), operators.unknowns().magnetic());
    }

    /** Removes the divergence by the change that is least, weighted by the diagonal of [⋆μ⁻¹]. */
    void impose(double[] b, Workers workers) {
        if (Vectors.isZero(b, 0, b.length)) {
            return;
        }
        Mesh mesh = operators.mesh();
        double[] reluctances = IntStream.range(0, b.length).mapToDouble(i -> operators.reluctivity().get(i, i)).toArray();
        var permeances = new SparseBuilder(b.length, b.length);
        IntStream.range(0, b.length).forEach(i -> permeances.add(i, i, 1 / reluctances[i]));
        Vec3[] places = IntStream.range(0, mesh.cellCount()).mapToObj(mesh::centroid).toArray(Vec3[]::new);
        double[] h = IntStream.range(0, b.length).mapToDouble(i -> b[i] * reluctances[i]).toArray();
        new Poisson(divergence.transposed(), permeances.build(), places, workers).impose(h, new double[places.length]);
        Arrays.setAll(b, i -> h[i] / reluctances[i]);
    }

    /** The largest net flux out of a cell, over the largest sum of unsigned fluxes that a cell has had in any call. */
    public double residual(double[] b) {
        double worst = 0;
        for (int cell = 0; cell < divergence.rows(); cell++) {
            worst = Math.max(worst, Math.abs(divergence.rowTimes(cell, b)));
            scale = Math.max(scale, divergence.unsignedRowTimes(cell, b));
        }
        return worst == 0 ? 0 : worst / scale;
    }
}
