package org.whitneypic.engine.fields;

import java.io.IOException;
import java.util.Arrays;
import org.whitneypic.engine.algebra.SharedMatrix;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Incidence;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Share;
import org.whitneypic.engine.state.Archive;

/** Gauss' law for magnetism, D b = 0 in every cell. Faraday's law keeps it, since D C = 0. */
public final class MagneticGaussLaw {
    private final Share cells;
    private final SharedMatrix divergence;

    private double scale;

    public MagneticGaussLaw(Forms forms, Layouts layouts) {
        Layout layout = layouts.cells(1);
        cells = layout.share();
        divergence = new SharedMatrix(
                Incidence.divergence(forms.mesh(), forms.unknowns().magnetic()), layout, layouts.magnetic());
    }

    /**
     * The largest net flux out of a cell, over the largest sum of unsigned fluxes that a cell has had in any call. The
     * scale is at least Δt e, the terms of Faraday's law, since the B of a static E is nothing but their round-off.
     */
    public double residual(Fields fields) {
        double[] unsigned = cells.zeros();
        divergence.multiplyUnsigned(fields.ownMagnetic(), unsigned);
        double terms = Math.max(largest(unsigned), fields.timeStep * largest(fields.ownElectric()));
        scale = Math.max(scale, cells.team().max(terms));
        double worst = cells.team().max(largest(divergence.times(fields.ownMagnetic())));
        return worst == 0 ? 0 : worst / scale;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    public void archive(Archive archive) throws IOException {
        scale = archive.real(scale);
    }
}
