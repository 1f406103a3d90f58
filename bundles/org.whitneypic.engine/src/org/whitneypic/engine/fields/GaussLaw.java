package org.whitneypic.engine.fields;

import java.io.IOException;
import org.whitneypic.engine.algebra.SharedMatrix;
import org.whitneypic.engine.forms.Bodies;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.ranks.Share;
import org.whitneypic.engine.state.Archive;

/** Measures Gauss' law, −Gᵀ[⋆ε]e = q at the nodes off conductors and open boundaries. */
public final class GaussLaw {
    private final Bodies bodies;
    private final Share nodes;
    private final SharedMatrix divergence;
    private final SharedMatrix collector;

    private double scale;

    public GaussLaw(Operators operators, Layouts layouts) {
        Forms forms = operators.forms();
        bodies = forms.bodies();
        nodes = layouts.nodes().share();
        divergence = new SharedMatrix(operators.gradientTransposed(), layouts.nodes(), layouts.electric());
        collector = new SharedMatrix(
                forms.unknowns().nodes().collector(),
                layouts.nodes(),
                layouts.cells(forms.mesh().dimension() + 1));
    }

    /** The largest violation at a node, over the largest sum of unsigned terms that a node has had in any call. */
    public double residual(Fields fields, VertexCharges charges) {
        double[] d = fields.permittivity.times(fields.ownElectric());
        double[] flux = divergence.times(d);
        double[] unsignedFlux = nodes.zeros();
        divergence.multiplyUnsigned(d, unsignedFlux);
        double[] q = collector.times(charges.signed());
        double[] unsigned = collector.times(charges.unsigned());
        double worst = 0;
        for (int node = 0; node < q.length; node++) {
            if (bodies.obeysGauss(nodes.inWhole(node))) {
                worst = Math.max(worst, Math.abs(flux[node] + q[node] + fields.deposits[node]));
                scale = Math.max(scale, unsignedFlux[node] + unsigned[node] + Math.abs(fields.deposits[node]));
            }
        }
        worst = nodes.team().max(worst);
        scale = nodes.team().max(scale);
        return worst == 0 ? 0 : worst / scale;
    }

    public void archive(Archive archive) throws IOException {
        scale = archive.real(scale);
    }
}
