package org.whitneypic.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.whitneypic.mesh.Vec3;

/** What formulas mean, and what faulty ones are told. */
class FormulaTest {

    private static final Scope EMPTY = Scope.of(Map.of());

    private static double number(String text) throws FormulaException {
        return EMPTY.number(Formula.of(text));
    }

    private static BoundFormula bind(String text) throws FormulaException {
        return EMPTY.bind(Formula.of(text));
    }

    private static Vec3 vector(String text) throws FormulaException {
        return EMPTY.vector(FormulaVector.of(text));
    }

    private static Scope scope(String... namesAndValues) {
        Map<String, Formula> variables = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            variables.put(namesAndValues[i], Formula.of(namesAndValues[i + 1]));
        }
        return Scope.of(variables);
    }

    private static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(FormulaException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
        assertTrue(message.length() < 400, message);
    }

    @Test
    void operatorsBindAsInMathematics() throws FormulaException {
        assertEquals(-9, bind("-x^2").at(3, 0, 0, 0));
        assertEquals(0.5, number("2^-1"));
        assertEquals(1.5, number("2^-1*3"));
        assertEquals(512, number("2^3^2"));
        assertEquals(1.0 / 16, number("2^-2^2"));
        assertEquals(-18, number("2*-3^2"));
        assertEquals(1, number("8/4/2"));
        assertEquals(5, number("+3 - -2"));
    }

    @Test
    void numbersAreReadInEveryUsualSpelling() throws FormulaException {
        assertEquals(0.001, number("1e-3"));
        assertEquals(1.5e7, number(" 1.5E+07\u00a0"));
        assertEquals(5.5, number(".5+5."));
        assertEquals(500, number("5.e2"));
    }

    @Test
    void theConstantsAreThoseOfCodata() throws FormulaException {
        assertEquals(1, number("eps0*mu0*c^2"), 1e-15);
        assertEquals(1.25663706127e-6, number("mu0"), 2e-17);
        assertEquals(510_998.950_69, number("me*c^2/qe"), 1e-4);
        assertEquals(1836.152673426, number("mp/me"), 1e-7);
    }

    @Test
    void functionsHaveTheirDocumentedMeanings() throws FormulaException {
        assertEquals(3 * Math.PI / 4, number("atan2(1, -1)"));
        assertEquals(-2, number("min(3, -2, 1)"));
        assertEquals(3, number("max(-1, min(3, 4), 2)"));
        assertEquals(7, number("hypot(2, 3, 6)"), 1e-15);
        assertEquals(11, number("step(-1e-300)*100 + step(0)*10 + step(2)"));
        assertEquals(2, number("mod(-1, 3)"));
        assertEquals(-3, number("round(-2.5)"));
        assertEquals(0, number("round(0.49999999999999994)"));
        assertEquals(29, number("log2(2^29)"));
        assertEquals(2, number("log(exp(1)) + ln(exp(1))"), 1e-15);
        assertEquals(-1, number("sign(-4)"));
    }

    @Test
    void malformedFormulasAreRefusedWithARemedy() {
        Map.ofEntries(
                        Map.entry("2x", "operator is missing before \"x\" at character 2"),
                        Map.entry("2(1+x)", "products with *"),
                        Map.entry("1 2 +", "operator is missing"),
                        Map.entry("1.2.3", "operator is missing"),
                        Map.entry("5 mm", "without units"),
                        Map.entry("x(1)", "For a product"),
                        Map.entry("xy", "nothing is called \"xy\""),
                        Map.entry("1,5e-3", "decimals with a point"),
                        Map.entry("sin(0,5)", "decimals with a point"),
                        Map.entry("x**2", "powers with ^"),
                        Map.entry("\u22121", "Type -"),
                        Map.entry("sqr(2)", "Did you mean sqrt?"),
                        Map.entry("e^x", "exp("),
                        Map.entry("sin", "sin(...)"),
                        Map.entry("atan2(1)", "two arguments, not 1"),
                        Map.entry("sin()", "value is missing"),
                        Map.entry("(1", "never closed"),
                        Map.entry("1)", "nothing opens"),
                        Map.entry("1+", "missing at the end"),
                        Map.entry(" ", "empty"),
                        Map.entry("step(sqrt(-1))", "not a number"),
                        Map.entry("1/0", "infinite"),
                        Map.entry("1e999", "infinite"))
                .forEach((text, cause) -> assertRefused(cause, () -> bind(text)));
    }

    @Test
    void limitsHoldAtTheirStatedValues() throws FormulaException {
        assertEquals(1, number("(".repeat(Syntax.DEEPEST) + "1" + ")".repeat(Syntax.DEEPEST)));
        assertRefused("nested", () -> number("(".repeat(Syntax.DEEPEST + 1) + "1"));
        assertRefused("characters", () -> number("(".repeat(100_000) + "1" + ")".repeat(100_000)));
        assertRefused("nothing is called", () -> number("a".repeat(Syntax.LONGEST)));
        assertEquals(-1, number("-".repeat(Syntax.LONGEST - 1) + "1"));
        String longest = "x" + "+x".repeat(TermCompiler.MOST_OPERATIONS);
        assertEquals(TermCompiler.MOST_OPERATIONS + 1, bind(longest).at(1, 0, 0, 0));
        assertRefused("operations", () -> bind(longest + "+x"));
    }

    @Test
    void aFormulaKnowsWhatItDependsOn() throws FormulaException {
        Scope scope = scope("r", "hypot(x, y)", "phase", "w*t", "w", "2");
        BoundFormula profile = scope.bind(Formula.of("exp(-r)"));
        assertTrue(profile.dependsOnSpace() && !profile.dependsOnTime());
        BoundFormula wave = scope.bind(Formula.of("sin(phase)"));
        assertTrue(wave.dependsOnTime() && !wave.dependsOnSpace());
        assertFalse(wave.isConstant());
        assertTrue(scope.bind(Formula.of("w*pi")).isConstant());
        assertRefused("cannot depend on x", () -> scope.number(Formula.of("r")));
    }

    @Test
    void variablesMayBearTheNamesOfFunctions() throws FormulaException {
        assertEquals(8, scope("step", "2", "λ_0", "3").number(Formula.of("step^λ_0 * step(step)")));
    }

    @Test
    void aCircleOfVariablesFailsOnlyWhatUsesIt() throws FormulaException {
        Scope scope = scope("a", "b+1", "b", "a", "self", "self", "sound", "2");
        assertEquals(2, scope.number(Formula.of("sound")));
        assertRefused("depends on itself, through \"b\"", () -> scope.checkVariable("a"));
        assertRefused("depends on itself.", () -> scope.checkVariable("self"));
        var fault = assertThrows(FormulaException.class, () -> scope.number(Formula.of("1+b")));
        assertEquals(Optional.of("b"), fault.variable());
    }

    @Test
    void aVariableIsWorkedOutOnceHoweverOftenItIsUsed() throws FormulaException {
        Map<String, Formula> doubling = new HashMap<>(Map.of("a0", Formula.of("x")));
        IntStream.range(0, 1000).forEach(i -> doubling.put("a" + (i + 1), Formula.of("a" + i + "+a" + i)));
        assertEquals(0x3p1000, Scope.of(doubling).bind(Formula.of("a1000")).at(3, 0, 0, 0));
    }

    @Test
    void aLongChainOfVariablesNeedsNoDeepStack() throws FormulaException {
        Map<String, Formula> chain = new HashMap<>(Map.of("a20000", Formula.of("0")));
        IntStream.range(0, 20_000).forEach(i -> chain.put("a" + i, Formula.of("1+a" + (i + 1))));
        assertEquals(20_000, Scope.of(chain).number(Formula.of("a0")));
    }

    @Test
    void wholeNumbersForgiveRoundOffAndNothingElse() throws FormulaException {
        assertEquals(3, EMPTY.integer(Formula.of("0.3/0.1")));
        assertEquals(1_000_000, EMPTY.integer(Formula.of("1e6")));
        assertRefused("whole number", () -> EMPTY.integer(Formula.of("1e9+0.5")));
        assertRefused("too large", () -> EMPTY.integer(Formula.of("9007199254740993")));
    }

    @Test
    void vectorsSplitAtCommasOrElseAtSpaces() throws FormulaException {
        assertEquals(new Vec3(1, -2, 0), vector(" 1  -2 "));
        assertEquals(new Vec3(3, 2, 5), vector("1 + 2, max(1, 2), 5"));
        assertEquals(new Vec3(2, 3, 0), vector("max(1, 2) (1 + 2)"));
        assertRefused("not 1", () -> vector("1"));
        assertRefused("not 4", () -> vector("1 2 3 4"));
        assertRefused("by commas", () -> vector("1 - 2"));
        assertRefused("decimals with a point", () -> vector("0,5 0,25"));
        assertRefused("empty", () -> vector("1,,2"));
    }

    @Test
    void threadsShareAFormula() throws FormulaException {
        BoundFormula field = scope("s", "x+y").bind(Formula.of("s*s-z*t"));
        assertTrue(IntStream.range(0, 200_000).parallel().allMatch(i -> field.at(i, 1, 2, i) == 1.0 * i * i + 1));
    }

    @Test
    void evaluationAllocatesNothing() throws FormulaException {
        BoundFormula field = scope("s", "x+y").bind(Formula.of("sin(s)*max(s, t, 1)^2"));
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double sum = field.at(1, 2, 3, 4);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 100_000; i++) {
            sum += field.at(i, 2, 3, 4);
        }
        assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 100_000, "less than a byte a call");
        assertTrue(Double.isFinite(sum));
    }
}
