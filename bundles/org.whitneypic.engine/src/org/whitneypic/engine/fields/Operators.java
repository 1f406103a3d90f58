package org.whitneypic.engine.fields;

import java.util.function.UnaryOperator;
import org.whitneypic.engine.algebra.ConjugateGradients;
import org.whitneypic.engine.algebra.Inverse;
import org.whitneypic.engine.algebra.Lanczos;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Hodge;
import org.whitneypic.engine.forms.Incidence;
import org.whitneypic.engine.forms.Places;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.forms.Unknowns;
import org.whitneypic.engine.forms.WhitneyBasis;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** The matrices of Maxwell's equations on a device. They are immutable, so runs can share them. */
public final class Operators {
    /** Solves to this tolerance move the Courant limit by about 1e-5, which is how far Lanczos' iteration settles. */
    private static final double ROUGH = 1e-4;

    private final Forms forms;
    private final SparseMatrix gradient;
    private final SparseMatrix gradientTransposed;
    private final SparseMatrix curl;
    private final SparseMatrix curlTransposed;
    private final SparseMatrix permittivity;
    private final SparseMatrix reluctivity;

    public Operators(Forms forms) {
        this.forms = forms;
        Mesh mesh = forms.mesh();
        WhitneyBasis basis = forms.basis();
        Simplex simplex = basis.simplex();
        Unknowns unknowns = forms.unknowns();
        Filling filling = forms.adjacency().filling();
        gradient = Incidence.gradient(simplex, unknowns);
        gradientTransposed = gradient.transposed();
        curl = Incidence.curl(simplex, unknowns);
        curlTransposed = curl.transposed();
        permittivity = Hodge.assemble(mesh, unknowns.electric(), basis::electric, filling::permittivity);
        reluctivity =
                Hodge.assemble(mesh, unknowns.magnetic(), basis::magnetic, cell -> 1 / filling.permeability(cell));
    }

    public Forms forms() {
        return forms;
    }

    /** G. */
    SparseMatrix gradient() {
        return gradient;
    }

    /** Gᵀ. */
    SparseMatrix gradientTransposed() {
        return gradientTransposed;
    }

    /** C. */
    SparseMatrix curl() {
        return curl;
    }

    /** Cᵀ. */
    SparseMatrix curlTransposed() {
        return curlTransposed;
    }

    /** [⋆ε], in F. */
    SparseMatrix permittivity() {
        return permittivity;
    }

    /** [⋆μ⁻¹], in 1/H. */
    SparseMatrix reluctivity() {
        return reluctivity;
    }

    /** The inverse of a mass matrix of the electric unknowns. The two polarisations on triangles are its blocks. */
    Inverse invert(SparseMatrix mass) {
        Vec3[] places = Places.ofElectric(forms.mesh(), forms.unknowns().electric());
        return Inverse.of(mass, places, Inverse.ROUND_OFF, forms.unknowns().edgeCount(), places.length);
    }

    /**
     * The longest stable time step, in s: 2/√λ for the largest λ in Cᵀ[⋆μ⁻¹]C e = λ [⋆ε] e. A mesh so coarse that it
     * carries no wave gets the time in which light crosses its thinnest cell.
     */
    public double courantLimit() {
        double largest = 0;
        if (permittivity.rows() > 0) {
            try (var workers = new Workers(Runtime.getRuntime().availableProcessors())) {
                largest = Lanczos.largest(
                        stiffness(workers),
                        permittivity,
                        new ConjugateGradients(permittivity, ROUGH).solver(Layout.whole(permittivity.rows(), workers)));
            }
        }
        return largest > 0 ? 2 / Math.sqrt(largest) : forms.crossingTime(forms.limitingCell());
    }

    /** Multiplies by Cᵀ[⋆μ⁻¹]C, into a new array. */
    private UnaryOperator<double[]> stiffness(Workers workers) {
        double[] b = new double[curl.rows()];
        double[] h = new double[curl.rows()];
        return e -> {
            double[] product = new double[e.length];
            multiply(curl, e, b, workers);
            multiply(reluctivity, b, h, workers);
            multiply(curlTransposed, h, product, workers);
            return product;
        };
    }

    private static void multiply(SparseMatrix matrix, double[] x, double[] product, Workers workers) {
        workers.loop(product.length, (from, to) -> {
                    for (int row = from; row < to; row++) {
                        product[row] = matrix.rowTimes(row, x);
                    }
                })
                .run();
    }
}
