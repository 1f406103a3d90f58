package org.whitneypic.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.objecthunter.exp4j.ExpressionBuilder;

/** Compiled formulas against second methods. */
class FormulaPropertiesTest {

    private static final Scope EMPTY = Scope.of(Map.of());

    @Provide
    Arbitrary<String> formulas() {
        return Arbitraries.integers().between(1, 4).flatMap(FormulaPropertiesTest::formula);
    }

    private static Arbitrary<String> formula(int depth) {
        Arbitrary<String> leaf = Arbitraries.of("x", "y", "z", "t", "pi", "2", "0.5", "1e-1", "1.5E+00");
        if (depth == 0) {
            return leaf;
        }
        Arbitrary<String> part = formula(depth - 1);
        Arbitrary<String> shape = Arbitraries.of(
                "A+B",
                "A - B",
                "A*B",
                "(A)*(B)",
                "A/(1+abs(B))",
                "-A",
                "A^2",
                "A^-1",
                "sin(A)",
                "cos(A)*B",
                "atan(A)",
                "tanh(A)",
                "sqrt(abs(A))",
                "exp(-abs(A))",
                "pow(abs(A), cos(B))",
                "floor(A)",
                "cbrt(A)");
        return Combinators.combine(shape, part, part)
                .as((form, a, b) -> form.replace("A", a).replace("B", b));
    }

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of(
                        "1", "x", "e", ".", "2e", "+", "-", "*", "/", "^", "(", ")", ",", " ", "max(", "sin(", "é")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 400)
    void compiledCodeAgreesWithExp4j(@ForAll("formulas") String text, @ForAll @DoubleRange(min = -3, max = 3) double x)
            throws FormulaException {
        double expected = new ExpressionBuilder(text)
                .variables("x", "y", "z", "t")
                .build()
                .setVariables(Map.of("x", x, "y", 0.3, "z", -1.7, "t", 2.5))
                .evaluate();
        if (Double.isFinite(expected)) {
            assertEquals(expected, EMPTY.bind(Formula.of(text)).at(x, 0.3, -1.7, 2.5), 1e-12 * Math.abs(expected));
        }
    }

    @Property(seed = "2", tries = 400)
    void everyFunctionCompilesToWhatItFoldsTo(
            @ForAll Operation operation,
            @ForAll @DoubleRange(min = -2, max = 2) double a,
            @ForAll @DoubleRange(min = -2, max = 2) double b)
            throws FormulaException {
        Term term = operation.arity() == 1
                ? Term.of(operation, new Term.Coordinate(0))
                : Term.of(operation, new Term.Coordinate(0), new Term.Coordinate(3));
        assertEquals(operation.apply(a, b), new BoundFormula(term).at(a, 0, 0, b));
    }

    @Property(seed = "3", tries = 300)
    void aNumberReadsBackExactly(@ForAll long bits) throws FormulaException {
        double number = Double.longBitsToDouble(bits);
        if (Double.isFinite(number)) {
            assertEquals(number, EMPTY.number(Formula.of(Double.toString(number))));
        }
    }

    @Property(seed = "4", tries = 5000)
    void anyTextIsBoundOrRefusedInWords(@ForAll("jumbles") String text) {
        try {
            BoundFormula bound = EMPTY.bind(Formula.of(text));
            assertEquals(text.replace("max", "").contains("x"), bound.dependsOnSpace());
        } catch (FormulaException refusal) {
            assertTrue(refusal.getMessage().matches(".+[.?]"), refusal.getMessage());
        }
    }
}
