package org.whitneypic.model.parameter;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages show them, whatever the locale. */
public final class Figures {

    private static final MathContext SIX_DIGITS = new MathContext(6);

    private Figures() {}

    /** To six digits, as in 0.25 or 5.0e-10. */
    public static String of(double number) {
        return of(number, SIX_DIGITS);
    }

    /** With the given digits and rounding. */
    public static String of(double number, MathContext digits) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        String text = Double.toString(BigDecimal.valueOf(number).round(digits).doubleValue());
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text.replace('E', 'e');
    }
}
