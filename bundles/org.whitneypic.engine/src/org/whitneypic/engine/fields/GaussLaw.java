package org.whitneypic.engine.fields;

import org.whitneypic.engine.algebra.Cholesky;
import org.whitneypic.engine.algebra.Inverse;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.forms.Numbering;
import org.whitneypic.engine.forms.Places;
import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.parallel.Workers;

/** Gauss' law, −Gᵀ[⋆ε]e = q at the nodes. It is imposed once, at t = 0, and afterwards only measured. */
public final class GaussLaw {
    /** One solve, and two more on what round-off left of the violation. */
    private static final int PASSES = 3;

    private final Operators operators;
    private final Numbering nodes;
    private double scale;

    public GaussLaw(Operators operators) {
        this.operators = operators;
        nodes = operators.unknowns().nodes();
    }

    /** Adds to e the gradient field that makes the law hold, with the conductors at 0 V. */
    public void impose(double[] e, VertexCharges charges, Workers workers) {
        double[] q = charges.at(nodes);
        if (Vectors.isZero(excess(operators.permittivity().times(e), q), 0, q.length)) {
            return;
        }
        SparseMatrix laplacian =
                operators.gradientTransposed().times(operators.permittivity()).times(operators.gradient());
        Inverse.Solver poisson =
                new Cholesky(laplacian, Places.ofNodes(operators.mesh(), nodes), q.length).solver(workers);
        double[] potential = new double[q.length];
        for (int pass = 0; pass < PASSES; pass++) {
            poisson.solve(excess(operators.permittivity().times(e), q), potential);
            Vectors.addTo(e, -1, operators.gradient().times(potential));
        }
    }

    /** The largest violation at a node, over the largest sum of unsigned terms that a node has had in any call. */
    public double residual(double[] e, VertexCharges charges) {
        double[] d = operators.permittivity().times(e);
        double[] excess = excess(d, charges.at(nodes));
        double[] unsigned = charges.unsignedAt(nodes);
        double worst = 0;
        for (int node = 0; node < excess.length; node++) {
            worst = Math.max(worst, Math.abs(excess[node]));
            scale = Math.max(
                    scale, unsigned[node] + operators.gradientTransposed().unsignedRowTimes(node, d));
        }
        return worst == 0 ? 0 : worst / scale;
    }

    /** The charge at each node that the flux d does not account for. */
    private double[] excess(double[] d, double[] q) {
        double[] excess = operators.gradientTransposed().times(d);
        Vectors.addTo(excess, 1, q);
        return excess;
    }
}
