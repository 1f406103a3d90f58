package org.whitneypic.engine.fields;

import java.util.Optional;
import java.util.function.Supplier;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Projection;
import org.whitneypic.engine.ranks.Share;
import org.whitneypic.engine.setup.Scenario;

/**
 * What fields are built from. They keep none of the whole matrices.
 *
 * @param charges at all nodes at t = 0; empty if the fields are to be restored, and so need no values
 */
public record Start(
        Operators operators, Layouts layouts, Scenario scenario, Optional<double[]> charges, double timeStep) {
    /** This rank's share of the given E, and of the gradient field that makes Gauss' law hold with the voltages. */
    double[] electric(Voltages voltages, Supplier<Potentials> potentials, Supplier<VoltageSources> sources) {
        Share share = layouts.electric().share();
        if (charges.isEmpty()) {
            return share.zeros();
        }
        Forms forms = operators.forms();
        double[] whole = new Projection(forms.mesh(), scenario.initial().electric())
                .voltages(forms.unknowns().electric());
        for (int i = 0; i < voltages.count(); i++) {
            Vectors.addTo(whole, voltages.at(i, 0), voltages.unitStep(i, operators));
        }
        double[] e = share.of(whole);
        potentials.get().impose(e, layouts.nodes().share().of(charges.get()));
        sources.get().lossless().hold(e, 0, share.zeros(), share.zeros());
        return e;
    }

    /** This rank's share of the given B, without its divergence. */
    double[] magnetic() {
        if (charges.isEmpty()) {
            return layouts.magnetic().share().zeros();
        }
        Forms forms = operators.forms();
        double[] b = new Projection(forms.mesh(), scenario.initial().magnetic())
                .fluxes(forms.unknowns().magnetic());
        DivergenceCleaning.clean(b, operators, layouts.team().workers());
        return layouts.magnetic().share().of(b);
    }
}
