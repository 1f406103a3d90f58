package org.whitneypic.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The quick functions against {@link StrictMath}, which has an error of its own of about an ulp. */
class QuickMathTest {

    /** A function, its reference, and by how many ulps they may differ. */
    enum Pair {
        SIN(QuickMath::sin, StrictMath::sin, 1),
        COS(QuickMath::cos, StrictMath::cos, 1),
        EXP(QuickMath::exp, StrictMath::exp, 1),
        SINH(QuickMath::sinh, StrictMath::sinh, 4),
        COSH(QuickMath::cosh, StrictMath::cosh, 2),
        TANH(QuickMath::tanh, StrictMath::tanh, 4),
        HYPOT(a -> QuickMath.hypot(a, 0.7 * a), a -> StrictMath.hypot(a, 0.7 * a), 1);

        private final DoubleUnaryOperator quick;
        private final DoubleUnaryOperator strict;
        private final int ulps;

        Pair(DoubleUnaryOperator quick, DoubleUnaryOperator strict, int ulps) {
            this.quick = quick;
            this.strict = strict;
            this.ulps = ulps;
        }

        void assertAgreesAt(double a) {
            double expected = strict.applyAsDouble(a);
            if (Double.isFinite(expected) && expected != 0) {
                assertEquals(expected, quick.applyAsDouble(a), ulps * Math.ulp(expected), () -> this + " of " + a);
            } else {
                assertEquals(expected, quick.applyAsDouble(a), () -> this + " of " + a);
            }
        }
    }

    /** Numbers that are no ordinary arguments, and those at which a function changes its method. */
    static DoubleStream extremes() {
        return DoubleStream.of(0, 0x1p-480, 20, 708, 709.7, 710.3, 745, 746, 0x1p30, 1e22, 0x1p480, Double.MAX_VALUE)
                .flatMap(a -> DoubleStream.of(Math.nextDown(a), a, Math.nextUp(a), Double.NaN))
                .flatMap(a -> DoubleStream.of(a, -a));
    }

    @Property(seed = "1")
    void eachAgreesAtEveryScale(@ForAll Pair pair, @ForAll @IntRange(min = -40, max = 40) int scale) {
        new Random(scale).doubles(1000, -1, 1).map(a -> Math.scalb(a, scale)).forEach(pair::assertAgreesAt);
    }

    @Property(seed = "2")
    void eachAgreesAtTheExtremes(@ForAll Pair pair) {
        extremes().forEach(pair::assertAgreesAt);
        new Random(2).longs(2000).mapToDouble(Double::longBitsToDouble).forEach(pair::assertAgreesAt);
    }

    @Example
    void sineAndCosineKeepTheirDigitsNextToTheirZeros() {
        for (double quarters = 1; quarters < 1e9; quarters = Math.ceil(quarters * 1.001)) {
            Pair.SIN.assertAgreesAt(quarters * Math.PI / 2);
            Pair.COS.assertAgreesAt(quarters * Math.PI / 2);
        }
    }
}
