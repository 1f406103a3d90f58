package org.whitneypic.engine.fields;

import java.io.IOException;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.state.Archive;

/** Measures Gauss' law, −Gᵀ[⋆ε]e = q at the nodes off conductors and open boundaries. */
public final class GaussLaw {
    private final Operators operators;
    private double scale;

    public GaussLaw(Operators operators) {
        this.operators = operators;
    }

    /** The largest violation at a node, over the largest sum of unsigned terms that a node has had in any call. */
    public double residual(Fields fields, VertexCharges charges) {
        SparseMatrix divergence = operators.gradientTransposed();
        double[] d = operators.permittivity().times(fields.electric());
        double[] q = charges.at(operators.unknowns().nodes());
        double[] unsigned = charges.unsignedAt(operators.unknowns().nodes());
        double[] deposits = fields.deposits();
        double worst = 0;
        for (int node = 0; node < q.length; node++) {
            if (operators.bodies().obeysGauss(node)) {
                worst = Math.max(worst, Math.abs(divergence.rowTimes(node, d) + q[node] + deposits[node]));
                scale = Math.max(
                        scale, divergence.unsignedRowTimes(node, d) + unsigned[node] + Math.abs(deposits[node]));
            }
        }
        return worst == 0 ? 0 : worst / scale;
    }

    public void archive(Archive archive) throws IOException {
        scale = archive.real(scale);
    }
}
