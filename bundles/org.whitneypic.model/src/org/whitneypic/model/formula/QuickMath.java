package org.whitneypic.model.formula;

import static java.lang.Math.fma;

/**
 * Elementary functions in two stages. The first is a Taylor polynomial with no branch, table or access to bits, since
 * the JIT vectorises no loop that has them. The second finishes the result, and leaves extreme arguments to
 * {@link StrictMath}. They differ from it by an ulp at most, and the hyperbolic functions by four.
 */
final class QuickMath {

    private static final double LARGEST_ANGLE = 0x1p30;
    private static final double LARGEST_EXPONENT = 708;

    /** Below this, exp is 0. */
    private static final double VANISHING = -746;

    /** Beyond this, tanh is 1. */
    private static final double SATURATED = 20;

    /** Between these lengths, squares neither overflow nor lose digits that count. */
    private static final double SHORTEST = 0x1p-480;

    private static final double LONGEST = 0x1p480;

    /** Adding this rounds to a whole number, which then stands in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double HALF_PI = 0x1.921fb54442d18p0;
    private static final double HALF_PI_REST = 0x1.1a62633145c06p-54;
    private static final double HALF_PI_LAST = 0x1.c1cd129024e09p-107;
    private static final double LN2 = 0x1.62e42fefa39efp-1;
    private static final double LN2_REST = 0x1.abc9e3b39803fp-56;
    private static final int FRACTION_BITS = 52;

    private QuickMath() {}

    static double sin(double a) {
        return finishSin(a, startSin(a));
    }

    static double cos(double a) {
        return finishCos(a, startCos(a));
    }

    static double exp(double a) {
        return finishExp(a, startExp(a));
    }

    static double sinh(double a) {
        return finishSinh(a, startExp(Math.abs(a)));
    }

    static double cosh(double a) {
        return finishCosh(a, startExp(Math.abs(a)));
    }

    static double tanh(double a) {
        return finishTanh(a, startExp(2 * Math.abs(a)));
    }

    static double hypot(double a, double b) {
        return finishHypot(a, b, startHypot(a, b));
    }

    static double startSin(double a) {
        return turned(a, 0);
    }

    static double finishSin(double a, double started) {
        return Math.abs(a) <= LARGEST_ANGLE ? started : StrictMath.sin(a);
    }

    static double startCos(double a) {
        return turned(a, 1);
    }

    static double finishCos(double a, double started) {
        return Math.abs(a) <= LARGEST_ANGLE ? started : StrictMath.cos(a);
    }

    /** exp(a) / 2^n - 1, where n is the whole number nearest to a / ln 2. */
    static double startExp(double a) {
        double n = fma(a, 1 / LN2, ROUNDER) - ROUNDER;
        double r = fma(n, -LN2_REST, fma(n, -LN2, a));
        double high = fma(r, fma(r, fma(r, 1 / 6227020800.0, 1 / 479001600.0), 1 / 39916800.0), 1 / 3628800.0);
        double middle = fma(r, fma(r, fma(r, fma(r, high, 1 / 362880.0), 1 / 40320.0), 1 / 5040.0), 1 / 720.0);
        return fma(r * r, fma(r, fma(r, fma(r, fma(r, middle, 1 / 120.0), 1 / 24.0), 1 / 6.0), 0.5), r);
    }

    static double finishExp(double a, double started) {
        if (Math.abs(a) <= LARGEST_EXPONENT) {
            double power = nearestPower(a);
            return fma(power, started, power);
        }
        return a < VANISHING ? 0 : StrictMath.exp(a);
    }

    static double finishSinh(double a, double started) {
        if (Math.abs(a) <= LARGEST_EXPONENT) {
            double grown = expm1(Math.abs(a), started);
            return Math.copySign(0.5 * (grown + grown / (grown + 1)), a);
        }
        return StrictMath.sinh(a);
    }

    static double finishCosh(double a, double started) {
        double grown = finishExp(Math.abs(a), started);
        return Math.abs(a) <= LARGEST_EXPONENT ? 0.5 * (grown + 1 / grown) : StrictMath.cosh(a);
    }

    static double finishTanh(double a, double started) {
        if (Math.abs(a) <= SATURATED) {
            double grown = expm1(2 * Math.abs(a), started);
            return Math.copySign(grown / (grown + 2), a);
        }
        return Math.signum(a);
    }

    static double startHypot(double a, double b) {
        return Math.sqrt(fma(a, a, b * b));
    }

    static double finishHypot(double a, double b, double started) {
        return started >= SHORTEST && started <= LONGEST ? started : StrictMath.hypot(a, b);
    }

    /** The sine of an angle plus whole quarter turns, by the addition theorem with factors that are 0, 1 or -1. */
    private static double turned(double a, double moreQuarters) {
        double n = fma(a, 1 / HALF_PI, ROUNDER) - ROUNDER;
        double r = fma(n, -HALF_PI_LAST, fma(n, -HALF_PI_REST, fma(n, -HALF_PI, a)));
        double quarters = n + moreQuarters;
        double quadrant = fma(Math.rint(0.25 * quarters), -4, quarters);
        double cosine = 1 - Math.abs(quadrant);
        double minusSine = fma(quadrant, Math.abs(quadrant) - 2, 0);
        return smallSin(r) * cosine - smallCos(r) * minusSine;
    }

    /** For |r| up to π/4. Adding 0 keeps the sign of a zero. */
    private static double smallSin(double r) {
        double s = r * r;
        double high = fma(s, fma(s, fma(s, 1 / 355687428096e3, -1 / 1307674368e3), 1 / 6227020800.0), -1 / 39916800.0);
        double sum = fma(s, fma(s, fma(s, fma(s, high, 1 / 362880.0), -1 / 5040.0), 1 / 120.0), -1 / 6.0);
        return fma(r, fma(s, sum, 0), r);
    }

    private static double smallCos(double r) {
        double s = r * r;
        double high = fma(s, fma(s, fma(s, 1 / 20922789888e3, -1 / 87178291200.0), 1 / 479001600.0), -1 / 3628800.0);
        return fma(s, fma(s, fma(s, fma(s, fma(s, high, 1 / 40320.0), -1 / 720.0), 1 / 24.0), -0.5), 1);
    }

    private static double expm1(double a, double started) {
        double power = nearestPower(a);
        return fma(power, started, power - 1);
    }

    /** The 2^n of {@link #startExp}. */
    private static double nearestPower(double a) {
        long n = Double.doubleToRawLongBits(fma(a, 1 / LN2, ROUNDER));
        return Double.longBitsToDouble((n + Double.MAX_EXPONENT) << FRACTION_BITS);
    }
}
