package org.whitneypic.engine.fields;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.Poisson;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.forms.Incidence;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Gauss' law for magnetism, D b = 0 in every cell. Faraday's law keeps it, since D C = 0. */
public final class MagneticGaussLaw {
    /** The share of the energy that may be misplaced. */
    private static final double SETTLED = 1e-9;

    private static final int MOST_ITERATIONS = 200;

    private final Operators operators;
    private final SparseMatrix divergence;
    private double scale;

    public MagneticGaussLaw(Operators operators) {
        this.operators = operators;
        divergence = Incidence.divergence(operators.mesh(), operators.unknowns().magnetic());
    }

    /**
     * Removes the divergence by the change of least energy, which is a gradient in H. It takes conjugate gradients
     * among the fields without divergence, preconditioned by the diagonal of [⋆μ⁻¹].
     */
    void impose(double[] b, Workers workers) {
        if (Vectors.isZero(b, 0, b.length)) {
            return;
        }
        SparseMatrix reluctivity = operators.reluctivity();
        UnaryOperator<double[]> solenoidal = solenoidalFlux(workers);
        double[] residual = reluctivity.times(b);
        double enough = SETTLED * Vectors.dot(b, residual);
        double[] h = IntStream.range(0, b.length)
                .mapToDouble(i -> b[i] * reluctivity.get(i, i))
                .toArray();
        System.arraycopy(solenoidal.apply(h), 0, b, 0, b.length);
        Vectors.addTo(residual, -1, reluctivity.times(b));
        double[] direction = new double[b.length];
        double before = 1;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double[] descent = solenoidal.apply(residual);
            double left = Vectors.dot(residual, descent);
            if (!(left > enough)) {
                break;
            }
            Vectors.addTo(descent, left / before, direction);
            direction = descent;
            double[] image = reluctivity.times(direction);
            double length = left / Vectors.dot(direction, image);
            Vectors.addTo(b, length, direction);
            Vectors.addTo(residual, -length, image);
            before = left;
        }
    }

    /** Takes a gradient from h, in place, so that its flux by the diagonal has no divergence, and gives that flux. */
    private UnaryOperator<double[]> solenoidalFlux(Workers workers) {
        Mesh mesh = operators.mesh();
        int faces = divergence.columns();
        var diagonal = new SparseBuilder(faces, faces);
        IntStream.range(0, faces)
                .forEach(i -> diagonal.add(i, i, 1 / operators.reluctivity().get(i, i)));
        SparseMatrix permeances = diagonal.build();
        Vec3[] places =
                IntStream.range(0, mesh.cellCount()).mapToObj(mesh::centroid).toArray(Vec3[]::new);
        var poisson = new Poisson(divergence.transposed(), permeances, places, workers);
        return h -> {
            poisson.impose(h, new double[places.length]);
            return permeances.times(h);
        };
    }

    /**
     * The largest net flux out of a cell, over the largest sum of unsigned fluxes that a cell has had in any call. The
     * scale is at least Δt e, the terms of Faraday's law, since the B of a static E is nothing but their round-off.
     */
    public double residual(Fields fields) {
        double[] b = fields.magnetic();
        scale = Math.max(
                scale,
                fields.timeStep
                        * Arrays.stream(fields.electric()).map(Math::abs).max().orElse(0));
        double worst = 0;
        for (int cell = 0; cell < divergence.rows(); cell++) {
            worst = Math.max(worst, Math.abs(divergence.rowTimes(cell, b)));
            scale = Math.max(scale, divergence.unsignedRowTimes(cell, b));
        }
        return worst == 0 ? 0 : worst / scale;
    }

    public void archive(Archive archive) throws IOException {
        scale = archive.real(scale);
    }
}
