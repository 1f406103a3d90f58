package org.whitneypic.model.formula;

import org.jspecify.annotations.Nullable;

/**
 * A formula as a function of position and time. It is immutable, and any number of threads may evaluate it at once
 * without allocating.
 */
public final class BoundFormula {

    private final Evaluator evaluator;
    private final Term term;
    private final Program program;

    BoundFormula(Term term) throws FormulaException {
        evaluator = Evaluator.of(term);
        this.term = term;
        program = Program.of(term);
    }

    /** The value at the point (x, y, z) in metres and the time t in seconds. It may be infinite or NaN. */
    public double at(double x, double y, double z, double t) {
        return evaluator.at(x, y, z, t);
    }

    /**
     * This formula in a form that is several times faster in a {@link #batch}. Powers and elementary functions of
     * position may differ from this formula's by a few units in the last place.
     */
    public BoundFormula quick() {
        try {
            return new BoundFormula(QuickTerms.of(term));
        } catch (FormulaException tooManyOperations) {
            return this;
        }
    }

    /** A new means for one thread to get the very values of {@link #at} at up to {@code mostPoints} points a call. */
    public FormulaBatch batch(int mostPoints) {
        return new FormulaBatch(program, mostPoints);
    }

    /** Whether it uses x, y or z, itself or through a variable. */
    public boolean dependsOnSpace() {
        return term.dependsOnSpace();
    }

    /** Whether it uses t, itself or through a variable. */
    public boolean dependsOnTime() {
        return term.dependsOnTime();
    }

    /** Whether it is the same everywhere and always. */
    public boolean isConstant() {
        return term.coordinates() == 0;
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
