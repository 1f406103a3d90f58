package org.whitneypic.model.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Vec3;

/**
 * Gives formulas their values from the constants {@code pi c eps0 mu0 qe me mp}, the coordinates {@code x y z t} and a
 * case's variables. It is immutable and safe to share between threads.
 */
public final class Scope {

    /** From here on a double no longer tells neighbouring whole numbers apart. */
    private static final double EXACT_BELOW = 0x1p53;

    private static final int ULPS_FORGIVEN = 4;

    private final Names names;

    private Scope(Map<String, Formula> variables) {
        names = new Names(variables);
    }

    /** The scope of variables that may use each other in any order. A faulty one fails only formulas that use it. */
    public static Scope of(Map<String, Formula> variables) {
        return new Scope(variables);
    }

    /** Why no variable can have this name, if none can. */
    public static Optional<String> objectionTo(String name) {
        if (Names.isBuiltIn(name)) {
            return Optional.of("formulas already know this name, as a constant or a coordinate. Choose another.");
        }
        return Syntax.NAME.matcher(name).matches()
                ? Optional.empty()
                : Optional.of("formulas cannot use this name. Begin with a letter, and go on with letters, digits"
                        + " and underscores.");
    }

    /** Throws what is wrong with the value of one of this scope's variables, if anything. */
    public void checkVariable(String name) throws FormulaException {
        names.check(name);
        if (Syntax.NAME.matcher(name).matches() && term(Formula.of(name)) instanceof Term.Constant constant) {
            finite(constant.value());
        }
    }

    /** The formula as a function of position and time. If it is a constant, it must be finite. */
    public BoundFormula bind(Formula formula) throws FormulaException {
        Term term = term(formula);
        if (term instanceof Term.Constant constant) {
            finite(constant.value());
        }
        return new BoundFormula(term);
    }

    /** The formula as a test of places on a body of this extent, which says what is round-off in a comparison. */
    public Condition condition(Formula formula, double extent) throws FormulaException {
        return new Condition(formula, names, extent);
    }

    /** The finite value of a formula that uses neither position nor time. */
    public double number(Formula formula) throws FormulaException {
        if (term(formula) instanceof Term.Constant constant) {
            return finite(constant.value());
        }
        throw new FormulaException("it must be one number, so it cannot depend on x, y, z or t.");
    }

    /** The value of a formula that gives a whole number, round-off forgiven. */
    public long integer(Formula formula) throws FormulaException {
        double value = number(formula);
        double whole = Math.rint(value);
        if (Math.abs(whole) >= EXACT_BELOW) {
            throw new FormulaException("it is too large. Whole numbers go up to 9e15.");
        }
        if (Math.abs(value - whole) > ULPS_FORGIVEN * Math.ulp(value)) {
            throw new FormulaException("it must be a whole number, but is "
                    + Double.toString(value).replace('E', 'e') + ". Put round(...) or ceil(...) around it.");
        }
        return (long) whole;
    }

    /** The value of a vector of two or three numbers. The third is 0 if it is left out. */
    public Vec3 vector(FormulaVector vector) throws FormulaException {
        double[] values = numbers(vector);
        if (values.length != 2 && values.length != 3) {
            throw new FormulaException(
                    "a vector has two or three components, not " + values.length + ". " + howToSeparate(vector));
        }
        return new Vec3(values[0], values[1], values.length == 3 ? values[2] : 0);
    }

    /** The values of any number of formulas in a row. */
    public double[] numbers(FormulaVector row) throws FormulaException {
        List<Formula> components = row.components();
        double[] values = new double[components.size()];
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = number(components.get(i));
            } catch (FormulaException e) {
                throw e.variable().isPresent() ? e : inComponent(row, components.get(i), e);
            }
        }
        return values;
    }

    private static FormulaException inComponent(FormulaVector row, Formula component, FormulaException fault) {
        String where = "in its component " + Suggestions.quote(component.text()) + ", ";
        try {
            Syntax.words(component.text());
            return new FormulaException(where + fault.getMessage());
        } catch (FormulaException malformed) {
            return new FormulaException(where + malformed.getMessage() + " " + howToSeparate(row));
        }
    }

    private static String howToSeparate(FormulaVector row) {
        return Syntax.mayHoldDecimalComma(row.text())
                ? "Commas separate components, so write decimals with a point."
                : "Separate components by spaces, or all by commas if one holds spaces.";
    }

    private Term term(Formula formula) throws FormulaException {
        return names.term(new Postfix(formula));
    }

    private static double finite(double value) throws FormulaException {
        if (Double.isNaN(value)) {
            throw new FormulaException("it is not a number. Look for 0/0, or a root or logarithm of a negative value.");
        }
        if (Double.isInfinite(value)) {
            throw new FormulaException("it is infinite. Look for a division by zero, or a value above 1e308.");
        }
        return value;
    }
}
