package org.whitneypic.engine.fields;

import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.forms.Hodge;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.engine.setup.Surface;

/** The currents that the electric field itself drives, i = S e: in conducting materials, and out of open boundaries. */
final class Losses {
    private final SparseMatrix conductance;
    private final int[] rows;

    private Losses(SparseMatrix conductance) {
        this.conductance = conductance;
        rows = IntStream.range(0, conductance.rows())
                .filter(row -> conductance.start(row + 1) > conductance.start(row))
                .toArray();
    }

    /** [⋆σ] alone. */
    static Losses ohmic(Operators operators) {
        Filling filling = operators.adjacency().filling();
        return new Losses(Hodge.assemble(
                operators.mesh(), operators.unknowns().electric(), operators.basis()::electric, filling::conductivity));
    }

    /** [⋆σ], and on open boundaries a sheet with the adjacent material's wave admittance √(ε/μ). */
    static Losses withRadiation(Operators operators) {
        Filling filling = operators.adjacency().filling();
        SparseMatrix sheets = Hodge.assembleTangential(
                operators.adjacency(),
                Surface.OPEN,
                operators.unknowns().electric(),
                operators.basis(),
                cell -> Math.sqrt(filling.permittivity(cell) / filling.permeability(cell)));
        return new Losses(ohmic(operators).conductance.plus(1, sheets));
    }

    boolean isEmpty() {
        return rows.length == 0;
    }

    /** [⋆ε] + τ S: the matrix that treats the losses implicitly for a time τ. */
    SparseMatrix addedTo(SparseMatrix permittivity, double time) {
        return isEmpty() ? permittivity : permittivity.plus(time, conductance);
    }

    /** Reports the charge that e drives in the given time. */
    void conduct(double[] e, double time, Carrier carrier) {
        for (int row : rows) {
            carrier.carry(row, time * conductance.rowTimes(row, e));
        }
    }
}
