package org.whitneypic.model.formula;

import org.jspecify.annotations.Nullable;

/**
 * A formula as a function of position and time. It is immutable, and any number of threads may evaluate it at once
 * without allocating.
 */
public final class BoundFormula {

    private static final int SPACE = 0b0111;
    private static final int TIME = 0b1000;

    private final Evaluator evaluator;
    private final int coordinates;
    private final Program program;

    BoundFormula(Term term) throws FormulaException {
        evaluator = Evaluator.of(term);
        coordinates = term.coordinates();
        program = Program.of(term);
    }

    /** The value at the point (x, y, z) in metres and the time t in seconds. It may be infinite or NaN. */
    public double at(double x, double y, double z, double t) {
        return evaluator.at(x, y, z, t);
    }

    /** Whether it uses x, y or z, itself or through a variable. */
    public boolean dependsOnSpace() {
        return (coordinates & SPACE) != 0;
    }

    /** Whether it uses t, itself or through a variable. */
    public boolean dependsOnTime() {
        return (coordinates & TIME) != 0;
    }

    /** Whether it is the same everywhere and always. */
    public boolean isConstant() {
        return coordinates == 0;
    }

    /** Formulas are equal if they take the same steps on the same numbers, whatever variables those came from. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundFormula formula && program.equals(formula.program);
    }

    @Override
    public int hashCode() {
        return program.hashCode();
    }
}
