package org.whitneypic.render.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A unit, and how its multiples are written.
 *
 * @param symbol empty for a pure number
 * @param prefixed whether multiples take an SI prefix; if not, they take a power of ten
 */
public record Unit(String symbol, boolean prefixed) {
    static final Unit ONE = new Unit("", false);
    static final Unit SECOND = new Unit("s", true);
    static final Unit HERTZ = new Unit("Hz", true);
    static final Unit METRE = new Unit("m", true);
    static final Unit METRE_PER_SECOND = new Unit("m/s", false);
    static final Unit ELECTRONVOLT = new Unit("eV", true);

    private static final List<String> PREFIXES = List.of("a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T", "P");
    private static final int LOWEST_PREFIX = -18;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** The unit of a total over the mesh, which is per metre of depth on triangles. */
    static Unit extensive(String symbol, int dimension) {
        return new Unit(dimension == 2 ? symbol + "/m" : symbol, true);
    }

    /** A value to so many significant digits, with its unit: "1.25 ns". */
    public String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
        int power = power(Math.abs(rounded.doubleValue()));
        if (hasPrefix(power)) {
            return plain(rounded.movePointLeft(power)) + " " + multiple(power);
        }
        int exponent = power == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        String number = plain(rounded.movePointLeft(exponent)) + (exponent == 0 ? "" : "×" + powerOfTen(exponent));
        return symbol.isEmpty() ? number : number + " " + symbol;
    }

    /** The power of ten, a multiple of three, in which numbers of this size read best. */
    int power(double magnitude) {
        boolean plain = magnitude == 0 || (!prefixed && magnitude >= 0.01 && magnitude < 1e5);
        return plain ? 0 : 3 * Math.floorDiv((int) Math.floor(Math.log10(magnitude)), 3);
    }

    /** This unit times a power of ten: "ns" or "10⁶ m/s". */
    String multiple(int power) {
        if (hasPrefix(power)) {
            return PREFIXES.get((power - LOWEST_PREFIX) / 3) + symbol;
        }
        return power == 0 ? symbol : (powerOfTen(power) + " " + symbol).strip();
    }

    private boolean hasPrefix(int power) {
        return prefixed && power >= LOWEST_PREFIX && power < LOWEST_PREFIX + 3 * PREFIXES.size();
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString().replace('-', '−');
    }

    static String powerOfTen(int exponent) {
        var text = new StringBuilder("10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }
}
