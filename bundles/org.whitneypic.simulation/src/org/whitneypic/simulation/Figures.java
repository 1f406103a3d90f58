package org.whitneypic.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers as people read them, whatever the locale. */
final class Figures {

    private static final List<String> BYTE_UNITS = List.of("MB", "GB", "TB", "PB");

    private Figures() {}

    /** To a number of significant digits, in a form that a case accepts: 0.25, 1.489e-10. */
    static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "unbounded";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 6
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** In the binary multiples that the JVM's options use: 512 MB, 1.5 GB. */
    static String bytes(long bytes) {
        double amount = Math.ceil(bytes / (double) (1 << 20));
        int unit = 0;
        while (amount >= 1000 && unit < BYTE_UNITS.size() - 1) {
            amount /= 1024;
            unit++;
        }
        return of(amount, 3) + " " + BYTE_UNITS.get(unit);
    }
}
