package org.whitneypic.engine.fields;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.Poisson;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.forms.Incidence;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Makes a given B obey Gauss' law for magnetism. Each rank does that for the whole mesh, once. */
final class DivergenceCleaning {
    /** The share of the energy that may be misplaced. */
    private static final double SETTLED = 1e-9;

    private static final int MOST_ITERATIONS = 200;

    private DivergenceCleaning() {}

    /**
     * Removes the divergence by the change of least energy, which is a gradient in H. It takes conjugate gradients
     * among the fields without divergence, preconditioned by the diagonal of [⋆μ⁻¹].
     */
    static void clean(double[] b, Operators operators, Workers workers) {
        if (Vectors.isZero(b, 0, b.length)) {
            return;
        }
        SparseMatrix reluctivity = operators.reluctivity();
        UnaryOperator<double[]> solenoidal = solenoidalFlux(operators, workers);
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
    private static UnaryOperator<double[]> solenoidalFlux(Operators operators, Workers workers) {
        Mesh mesh = operators.forms().mesh();
        SparseMatrix divergence =
                Incidence.divergence(mesh, operators.forms().unknowns().magnetic());
        int faces = divergence.columns();
        var diagonal = new SparseBuilder(faces, faces);
        IntStream.range(0, faces)
                .forEach(i -> diagonal.add(i, i, 1 / operators.reluctivity().get(i, i)));
        SparseMatrix permeances = diagonal.build();
        Vec3[] places =
                IntStream.range(0, mesh.cellCount()).mapToObj(mesh::centroid).toArray(Vec3[]::new);
        var poisson = new Poisson(
                divergence.transposed(),
                permeances,
                places,
                Layout.whole(faces, workers),
                Layout.whole(places.length, workers));
        return h -> {
            poisson.impose(h, new double[places.length]);
            return permeances.times(h);
        };
    }
}
