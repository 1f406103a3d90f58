package org.whitneypic.model.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** A batch gives the bits of single points, and the quick form of a formula keeps its value. */
class FormulaBatchTest {

    private static final int POINTS = 128;
    private static final String WAVE = "0.3*sin(20*x-3*t)*exp(-y^2/0.09)+cos(z)*tanh(x)";

    private static BoundFormula bind(String text) throws FormulaException {
        return Scope.of(Map.of()).bind(Formula.of(text));
    }

    /** Mostly ordinary numbers, with extreme ones among them. */
    private static double[] column(Random random) {
        double[] extremes = QuickMathTest.extremes().toArray();
        return random.doubles(POINTS, -3, 3)
                .map(plain -> random.nextInt(16) == 0 ? extremes[random.nextInt(extremes.length)] : plain)
                .toArray();
    }

    private static void assertSameBits(BoundFormula formula, int count, long seed, int repeats) {
        var random = new Random(seed);
        FormulaBatch batch = formula.batch(POINTS);
        for (double t : new double[] {0, -0.0, 2.5, 2.5, -1}) {
            double[] x = column(random);
            double[] y = column(random);
            double[] z = column(random);
            double[] expected = new double[POINTS];
            Arrays.setAll(expected, i -> i < count ? formula.at(x[i], y[i], z[i], t) : 0);
            double[] values = new double[POINTS];
            for (int i = 0; i < repeats; i++) {
                batch.at(x, y, z, t, count, values);
            }
            assertArrayEquals(expected, values);
        }
    }

    @Provide
    Arbitrary<String> formulas() {
        return new FormulaPropertiesTest().formulas();
    }

    @Property(seed = "1", tries = 300)
    void aBatchGivesTheBitsOfSinglePoints(
            @ForAll("formulas") String text, @ForAll @IntRange(max = POINTS) int count, @ForAll long seed)
            throws FormulaException {
        assertSameBits(bind(text), count, seed, 1);
        assertSameBits(bind(text).quick(), count, seed, 1);
    }

    @Property(seed = "2")
    void everyOperationGivesTheSameBitsInAColumn(@ForAll Operation operation) throws FormulaException {
        Term[] operands = IntStream.range(0, operation.arity())
                .mapToObj(Term.Coordinate::new)
                .toArray(Term[]::new);
        assertSameBits(new BoundFormula(Term.of(operation, operands)), POINTS, 2, 20);
    }

    @Example
    void hotLoopsGiveTheSameBits() throws FormulaException {
        assertSameBits(bind(WAVE).quick(), POINTS - 3, 3, 4000);
    }

    @Property(seed = "4", tries = 300)
    void theQuickFormKeepsTheValue(@ForAll("formulas") String text) throws FormulaException {
        BoundFormula formula = bind(text);
        double expected = formula.at(0.83, 0.31, -1.7, 2.3);
        if (Double.isFinite(expected)) {
            assertEquals(expected, formula.quick().at(0.83, 0.31, -1.7, 2.3), 1e-12 * (1 + Math.abs(expected)));
        }
    }

    @Property(seed = "5")
    void aPowerIsWithinAnUlpForEachFactor(@ForAll @IntRange(min = -18, max = 18) int halves) throws FormulaException {
        double exponent = halves / 2.0;
        BoundFormula power = bind("x^(" + exponent + ")").quick();
        for (double x : new Random(5).doubles(200, -9, 9).toArray()) {
            double expected = StrictMath.pow(x, exponent);
            double ulps = Math.abs(exponent) + 2;
            assertEquals(expected, power.at(x, 0, 0, 0), Double.isNaN(expected) ? 0 : ulps * Math.ulp(expected));
        }
    }

    @Example
    void aQuotientOfEqualsStaysOne() throws FormulaException {
        assertEquals(1, bind("x/49").quick().at(49, 0, 0, 0));
    }

    @Example
    void whatDependsOnTimeAloneKeepsItsBits() throws FormulaException {
        BoundFormula pulse = bind("sin(3*t)*exp(-t^3)");
        assertEquals(pulse, pulse.quick());
    }

    @Example
    void equalPartsAreWorkedOutOnce() throws FormulaException {
        BoundFormula named = Scope.of(Map.of("s", Formula.of("x+y"))).bind(Formula.of("s*s"));
        assertEquals(named, bind("(x+y)*(x+y)").quick());
    }

    @Example
    void aFormulaTooLongToRewriteStillHasABatch() throws FormulaException {
        Map<String, Formula> variables = new HashMap<>(Map.of("v0", Formula.of("x")));
        for (int i = 1; i <= 90; i++) {
            variables.put("v" + i, Formula.of("tan(".repeat(20) + "v" + (i - 1) + ")".repeat(20)));
        }
        BoundFormula formula = Scope.of(variables).bind(Formula.of("v90"));
        assertEquals(formula, formula.quick());
        assertSameBits(formula.quick(), 5, 6, 1);
    }

    @Example
    void aCallAllocatesNothing() throws FormulaException {
        FormulaBatch batch = bind(WAVE).quick().batch(POINTS);
        double[] x = new Random(7).doubles(POINTS).toArray();
        double[] values = new double[POINTS];
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        batch.at(x, x, x, 1, POINTS, values);
        int calls = 10_000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int t = 0; t < calls; t++) {
            batch.at(x, x, x, t, POINTS, values);
        }
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertTrue(bytes < calls, bytes + " bytes");
    }
}
