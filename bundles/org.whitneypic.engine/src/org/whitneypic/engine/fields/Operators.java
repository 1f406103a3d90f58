package org.whitneypic.engine.fields;

import java.util.function.UnaryOperator;
import org.whitneypic.engine.algebra.Cholesky;
import org.whitneypic.engine.algebra.Inverse;
import org.whitneypic.engine.algebra.Lanczos;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.forms.Gradients;
import org.whitneypic.engine.forms.Hodge;
import org.whitneypic.engine.forms.Incidence;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.forms.Places;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.forms.Unknowns;
import org.whitneypic.engine.forms.WhitneyBasis;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** The matrices of Maxwell's equations on a device. They are immutable, so runs can share them. */
public final class Operators {
    private final Mesh mesh;
    private final Interpolation interpolation;
    private final SparseMatrix gradient;
    private final SparseMatrix gradientTransposed;
    private final SparseMatrix curl;
    private final SparseMatrix curlTransposed;
    private final SparseMatrix permittivity;
    private final SparseMatrix reluctivity;
    private final Inverse inversePermittivity;

    public Operators(Device device) {
        mesh = device.mesh();
        Simplex simplex = Simplex.of(mesh);
        Unknowns unknowns = Unknowns.of(device);
        var basis = new WhitneyBasis(simplex, new Gradients(mesh));
        interpolation = new Interpolation(simplex, basis.gradients(), unknowns);
        gradient = Incidence.gradient(simplex, unknowns);
        gradientTransposed = gradient.transposed();
        curl = Incidence.curl(simplex, unknowns);
        curlTransposed = curl.transposed();
        permittivity = Hodge.assemble(mesh, unknowns.electric(), basis::electric, cell -> Constants.EPS0);
        reluctivity = Hodge.assemble(mesh, unknowns.magnetic(), basis::magnetic, cell -> 1 / Constants.MU0);
        Vec3[] places = Places.ofElectric(mesh, unknowns.electric());
        inversePermittivity = new Cholesky(permittivity, places, unknowns.edgeCount(), places.length);
    }

    public Mesh mesh() {
        return mesh;
    }

    public Unknowns unknowns() {
        return interpolation.unknowns();
    }

    public Interpolation interpolation() {
        return interpolation;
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

    Inverse inversePermittivity() {
        return inversePermittivity;
    }

    /**
     * The longest stable time step, in s: 2/√λ for the largest λ in Cᵀ[⋆μ⁻¹]C e = λ [⋆ε] e. A mesh so coarse that
     * it has no unknown gets the time in which light crosses its first cell.
     */
    public double courantLimit() {
        if (permittivity.rows() == 0) {
            return 1 / (Constants.C * mesh.gradient(0, 0).norm());
        }
        try (var alone = new Workers(1)) {
            UnaryOperator<double[]> stiffness = e -> curlTransposed.times(reluctivity.times(curl.times(e)));
            return 2 / Math.sqrt(Lanczos.largest(stiffness, permittivity, inversePermittivity.solver(alone)));
        }
    }
}
