package org.whitneypic.render;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** At most so many significant digits: "0.25", "1200", "1.5e-7". */
    public static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -3 && exponent < Math.max(5, digits)) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Four significant digits with an SI prefix: "12.5 ns". Past the everyday prefixes, "1.6e-19 C". */
    public static String quantity(double value, String unit) {
        double rounded = Double.isFinite(value) ? new BigDecimal(value, new MathContext(4)).doubleValue() : value;
        Unit scaled = Unit.suiting(rounded, unit);
        if (!scaled.isPrefixed()) {
            return (brief(value, 4) + " " + unit).strip();
        }
        return brief(rounded / scaled.factor(), 4) + " " + scaled.symbol();
    }
}
