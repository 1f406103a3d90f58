package org.whitneypic.engine.forms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;

/** Which unknown each form of each cell belongs to, and with which sign. A form that is held at zero has none. */
public final class Numbering {
    /** The code of a form that has no unknown. Any other code is ±(unknown + 1). */
    static final int NONE = 0;

    private final int formsPerCell;
    private final int firstCell;
    private final int count;
    private final int[] codes;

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
        this.codes = codes;
    }

    /** The number of unknowns. */
    public int count() {
        return count;
    }

    /** 1 or -1 as a form runs with or against its unknown, and 0 if it has none. */
    public int sign(int cell, int form) {
        return Integer.signum(codes[(cell - firstCell) * formsPerCell + form]);
    }

    public int unknown(int cell, int form) {
        return Math.abs(codes[(cell - firstCell) * formsPerCell + form]) - 1;
    }

    /** A form's coefficient, given all the unknowns. */
    public double coefficient(int cell, int form, double[] unknowns) {
        int code = codes[(cell - firstCell) * formsPerCell + form];
        // Signs follow no pattern, so a branch on them would be mispredicted.
        return code == NONE ? 0 : (code >> Integer.SIZE - 1 | 1) * unknowns[Math.abs(code) - 1];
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
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] != NONE) {
                visitor.visit(
                        Math.abs(codes[i]) - 1,
                        Integer.signum(codes[i]),
                        firstCell + i / formsPerCell,
                        i % formsPerCell);
            }
        }
    }

    /** The same for the cells from one up to another alone, whose unknowns get new places among so many. */
    public Numbering within(int fromCell, int toCell, int placeCount, IntUnaryOperator places) {
        int[] own = Arrays.stream(codes, (fromCell - firstCell) * formsPerCell, (toCell - firstCell) * formsPerCell)
                .map(code -> code == NONE ? NONE : Integer.signum(code) * (places.applyAsInt(Math.abs(code) - 1) + 1))
                .toArray();
        return new Numbering(formsPerCell, fromCell, placeCount, own);
    }

    /** The matrix that sums values on the cells' forms, laid out cell by cell, onto the unknowns. */
    public SparseMatrix collector() {
        var matrix = new SparseBuilder(count, codes.length);
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] != NONE) {
                matrix.add(Math.abs(codes[i]) - 1, i, Integer.signum(codes[i]));
            }
        }
        return matrix.build();
    }
}
