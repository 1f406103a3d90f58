package org.whitneypic.engine.forms;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.Selection;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;

/** Which unknown each form of each cell belongs to, and with which sign. A form that is held at zero has none. */
public final class Numbering {
    /** The code of a form that has no unknown. Any other code is ±(unknown + 1). */
    static final int NONE = 0;

    private final int formsPerCell;
    private final int firstCell;
    private final int count;

    private final Selection forms;

    /** What is done with the form that stands for an unknown. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int unknown, int sign, int cell, int form);
    }

    Numbering(int formsPerCell, int count, int[] codes) {
        this(formsPerCell, 0, count, codes);
    }

    private Numbering(int formsPerCell, int firstCell, int count, int[] codes) {
        this.firstCell = firstCell;
        this.formsPerCell = formsPerCell;
        this.count = count;
        forms = new Selection(codes);
    }

    /** The number of unknowns. */
    public int count() {
        return count;
    }

    /** 1 or -1 as a form runs with or against its unknown, and 0 if it has none. */
    public int sign(int cell, int form) {
        return forms.sign(row(cell, form));
    }

    /** -1 if the form has none. */
    public int unknown(int cell, int form) {
        return forms.element(row(cell, form));
    }

    private int row(int cell, int form) {
        return (cell - firstCell) * formsPerCell + form;
    }

    /** A form's coefficient, given all the unknowns. */
    public double coefficient(int cell, int form, double[] values) {
        return sign(cell, form) == 0 ? 0 : sign(cell, form) * values[unknown(cell, form)];
    }

    /** Writes the coefficients of some cells' forms, times a factor, from a given index on. */
    void collect(int fromCell, int toCell, double[] values, double factor, double[] out, int at) {
        forms.pick(row(fromCell, 0), (toCell - fromCell) * formsPerCell, factor, values, out, at);
    }

    /** Adds a multiple of a form's coefficient to a row of a matrix that acts on the unknowns. */
    void addTo(SparseBuilder matrix, int row, int cell, int form, double factor) {
        if (sign(cell, form) != 0) {
            matrix.add(row, unknown(cell, form), factor * sign(cell, form));
        }
    }

    /** Visits each unknown once, in the first cell that has it. */
    public void forEach(Visitor visitor) {
        var seen = new BitSet(count);
        forEachForm((unknown, sign, cell, form) -> {
            if (!seen.get(unknown)) {
                seen.set(unknown);
                visitor.visit(unknown, sign, cell, form);
            }
        });
    }

    /** Visits each form that has an unknown, cell by cell. */
    public void forEachForm(Visitor visitor) {
        for (int i = 0; i < forms.rows(); i++) {
            if (forms.sign(i) != 0) {
                visitor.visit(forms.element(i), forms.sign(i), firstCell + i / formsPerCell, i % formsPerCell);
            }
        }
    }

    /** The same for the cells from one up to another alone, whose unknowns get new places among so many. */
    public Numbering within(int fromCell, int toCell, int placeCount, IntUnaryOperator places) {
        int[] own = IntStream.range(row(fromCell, 0), row(toCell, 0))
                .map(i -> forms.sign(i) == 0 ? NONE : forms.sign(i) * (places.applyAsInt(forms.element(i)) + 1))
                .toArray();
        return new Numbering(formsPerCell, fromCell, placeCount, own);
    }

    /** The matrix that sums values on the cells' forms, laid out cell by cell, onto the unknowns. */
    public SparseMatrix collector() {
        var matrix = new SparseBuilder(count, forms.rows());
        forEachForm((unknown, sign, cell, form) -> matrix.add(unknown, row(cell, form), sign));
        return matrix.build();
    }
}
