package org.whitneypic.engine.fields;

import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Hodge;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.engine.setup.Surface;

/** The currents that the electric field itself drives, i = S e: in conducting materials, and out of open boundaries. */
record Losses(SparseMatrix conductance) {
    /** [⋆σ] alone. */
    static Losses ohmic(Forms forms) {
        Filling filling = forms.adjacency().filling();
        return new Losses(Hodge.assemble(
                forms.mesh(), forms.unknowns().electric(), forms.basis()::electric, filling::conductivity));
    }

    /** [⋆σ], and on open boundaries a sheet with the adjacent material's wave admittance √(ε/μ). */
    static Losses withRadiation(Forms forms) {
        Filling filling = forms.adjacency().filling();
        SparseMatrix sheets = Hodge.assembleTangential(
                forms.adjacency(),
                Surface.OPEN,
                forms.unknowns().electric(),
                forms.basis(),
                cell -> Math.sqrt(filling.permittivity(cell) / filling.permeability(cell)));
        return new Losses(ohmic(forms).conductance.plus(1, sheets));
    }

    boolean isEmpty() {
        return conductance.start(conductance.rows()) == 0;
    }

    /** [⋆ε] + τ S: the matrix that treats the losses implicitly for a time τ. */
    SparseMatrix addedTo(SparseMatrix permittivity, double time) {
        return isEmpty() ? permittivity : permittivity.plus(time, conductance);
    }

    /** The current that e drives. */
    SideCurrent current(Operators operators, Layouts layouts) {
        return new SideCurrent(conductance, layouts.electric(), operators, layouts);
    }
}
