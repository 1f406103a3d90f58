package org.whitneypic.model.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites a term for evaluation at many points: equal parts become one, and where a part depends on position, small
 * powers become products and functions come from {@link QuickMath}. Nothing is reordered, and a quotient stays one, so
 * that x/a is still exactly 1 at x = a.
 */
final class QuickTerms {

    /** Each product adds half an ulp to the error of a power. */
    private static final int LARGEST_POWER = 8;

    private final Map<Key, Term> known = new HashMap<>();

    private QuickTerms() {}

    static Term of(Term root) throws FormulaException {
        var terms = new QuickTerms();
        Map<Term, Term> rewritten = new HashMap<>();
        for (Term.Applied term : TermCompiler.operations(root)) {
            Term[] operands = term.operands().stream()
                    .map(operand -> rewritten.getOrDefault(operand, operand))
                    .toArray(Term[]::new);
            Operation operation = term.operation();
            rewritten.put(
                    term, term.dependsOnSpace() ? terms.quick(operation, operands) : terms.shared(operation, operands));
        }
        return rewritten.getOrDefault(root, root);
    }

    private Term quick(Operation operation, Term... operands) {
        return switch (operation) {
            case COS -> shared(Operation.QUICK_COS, operands);
            case COSH -> shared(Operation.QUICK_COSH, operands);
            case EXP -> shared(Operation.QUICK_EXP, operands);
            case HYPOT -> shared(Operation.QUICK_HYPOT, operands);
            case SIN -> shared(Operation.QUICK_SIN, operands);
            case SINH -> shared(Operation.QUICK_SINH, operands);
            case TANH -> shared(Operation.QUICK_TANH, operands);
            case TAN -> shared(Operation.DIVIDE, quick(Operation.SIN, operands), quick(Operation.COS, operands));
            case POW ->
                operands[1] instanceof Term.Constant(double exponent) && isSmall(exponent)
                        ? power(operands[0], exponent)
                        : shared(operation, operands);
            default -> shared(operation, operands);
        };
    }

    /** Halves count, for the field of a dipole or a coil. */
    private static boolean isSmall(double exponent) {
        return exponent != 0 && Math.abs(exponent) <= LARGEST_POWER && exponent % 0.5 == 0;
    }

    private Term power(Term base, double exponent) {
        if (exponent < 0) {
            return shared(Operation.DIVIDE, new Term.Constant(1), power(base, -exponent));
        }
        if (exponent <= 1) {
            return exponent == 1 ? base : shared(Operation.SQRT, base);
        }
        double part = exponent % 1 == 0 ? Math.floor(exponent / 2) : 0.5;
        return shared(Operation.MULTIPLY, power(base, part), power(base, exponent - part));
    }

    private Term shared(Operation operation, Term... operands) {
        return known.computeIfAbsent(new Key(operation, List.of(operands)), _ -> Term.of(operation, operands));
    }

    /** What makes two terms the same, once their operands are shared. */
    private record Key(Operation operation, List<Term> operands) {}
}
