package org.whitneypic.engine.forms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;

/** Which unknown each form of each cell belongs to, and with which sign. A form that is held at zero has none. */
public final class Numbering {
    /** The code of a form that has no unknown. Any other code is ±(unknown + 1). */
    static final int NONE = 0;

    private final int formsPerCell;
    private final int firstCell;
    private final int count;

    // For each form. One without an unknown has the sign 0, and names the first.
    private final int[] unknowns;
    private final byte[] signs;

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
        unknowns = Arrays.stream(codes)
                .map(code -> Math.max(0, Math.abs(code) - 1))
                .toArray();
        signs = new byte[codes.length];
        for (int i = 0; i < codes.length; i++) {
            signs[i] = (byte) Integer.signum(codes[i]);
        }
    }

    /** The number of unknowns. */
    public int count() {
        return count;
    }

    /** 1 or -1 as a form runs with or against its unknown, and 0 if it has none. */
    public int sign(int cell, int form) {
        return signs[(cell - firstCell) * formsPerCell + form];
    }

    /** -1 if the form has none. */
    public int unknown(int cell, int form) {
        return sign(cell, form) == 0 ? -1 : unknowns[(cell - firstCell) * formsPerCell + form];
    }

    /** A form's coefficient, given all the unknowns. */
    public double coefficient(int cell, int form, double[] values) {
        return sign(cell, form) == 0 ? 0 : sign(cell, form) * values[unknown(cell, form)];
    }

    /** Writes the coefficients of some cells' forms, times a factor, from a given index on. */
    void collect(int fromCell, int toCell, double[] values, double factor, double[] out, int at) {
        int first = (fromCell - firstCell) * formsPerCell;
        int forms = (toCell - fromCell) * formsPerCell;
        if (count == 0) {
            Arrays.fill(out, at, at + forms, 0);
            return;
        }
        for (int i = 0; i < forms; i++) {
            out[at + i] = factor * signs[first + i] * values[unknowns[first + i]];
        }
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
        for (int i = 0; i < signs.length; i++) {
            if (signs[i] != 0) {
                visitor.visit(unknowns[i], signs[i], firstCell + i / formsPerCell, i % formsPerCell);
            }
        }
    }

    /** The same for the cells from one up to another alone, whose unknowns get new places among so many. */
    public Numbering within(int fromCell, int toCell, int placeCount, IntUnaryOperator places) {
        int[] own = IntStream.range((fromCell - firstCell) * formsPerCell, (toCell - firstCell) * formsPerCell)
                .map(i -> signs[i] == 0 ? NONE : signs[i] * (places.applyAsInt(unknowns[i]) + 1))
                .toArray();
        return new Numbering(formsPerCell, fromCell, placeCount, own);
    }

    /** The matrix that sums values on the cells' forms, laid out cell by cell, onto the unknowns. */
    public SparseMatrix collector() {
        var matrix = new SparseBuilder(count, signs.length);
        forEachForm((unknown, sign, cell, form) -> matrix.add(unknown, (cell - firstCell) * formsPerCell + form, sign));
        return matrix.build();
    }
}
