package org.whitneypic.io;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/**
 * Turns decimal digits into the nearest double without making a string.
 *
 * <p>The digits w and the exponent q stand for w 5^q 2^q. The leading 64 bits of 5^q, times w, fall short of the true
 * product by less than two units of its leading 64 bits. That settles the rounding to 53 bits unless the product is
 * next to a tie; those few numbers, and those with many digits or near the ends of the range, go to the platform.
 */
public final class Decimals {
    private static final int MOST_DIGITS = 19;
    private static final int LARGEST_POWER = 280;
    private static final int EXPONENT_CAP = 100_000_000;

    /** 5^q is about FIVES[i] 2^SHIFTS[i], with i = q + LARGEST_POWER and the top bit of FIVES[i] set. */
    private static final long[] FIVES = new long[2 * LARGEST_POWER + 1];

    private static final int[] SHIFTS = new int[FIVES.length];

    static {
        BigInteger power = BigInteger.ONE;
        for (int q = 0; q <= LARGEST_POWER; q++) {
            int scale = power.bitLength() + Long.SIZE - 1;
            FIVES[LARGEST_POWER - q] =
                    BigInteger.ONE.shiftLeft(scale).divide(power).longValue();
            SHIFTS[LARGEST_POWER - q] = -scale;
            FIVES[LARGEST_POWER + q] =
                    power.shiftRight(power.bitLength() - Long.SIZE).longValue();
            SHIFTS[LARGEST_POWER + q] = power.bitLength() - Long.SIZE;
            power = power.multiply(BigInteger.valueOf(5));
        }
    }

    private Decimals() {}

    /** The value of a number with a decimal point, or NaN if the text is anything else. */
    public static double parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return bytes.length == 0 ? Double.NaN : parse(bytes, 0, bytes.length, '.');
    }

    /**
     * The value of a number such as 12, -.5, 1.5e7 or Fortran's 1.5D+07, or NaN if the bytes are anything else.
     *
     * @param mark the decimal point or comma
     */
    static double parse(byte[] bytes, int from, int to, char mark) {
        int first = afterSign(bytes, from, to);
        long digits = 0;
        int significant = 0;
        int markAt = -1;
        int i = first;
        for (; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
                significant += significant > 0 || digit > 0 ? 1 : 0;
            } else if (bytes[i] == mark && markAt < 0) {
                markAt = i;
            } else {
                break;
            }
        }
        double exponent = i == to ? 0 : exponent(bytes, i, to);
        if (i - first == (markAt < 0 ? 0 : 1) || Double.isNaN(exponent)) {
            return Double.NaN;
        }
        int power = (int) exponent - (markAt < 0 ? 0 : i - markAt - 1);
        double value = significant == 0 ? 0 : Double.NaN;
        if (significant > 0 && significant <= MOST_DIGITS && Math.abs(power) <= LARGEST_POWER) {
            value = nearest(digits, power);
        }
        if (Double.isNaN(value)) {
            String mantissa = new String(bytes, first, i - first, StandardCharsets.US_ASCII).replace(mark, '.');
            value = Double.parseDouble(mantissa + "e" + (int) exponent);
        }
        return bytes[from] == '-' ? -value : value;
    }

    static int afterSign(byte[] bytes, int from, int to) {
        return from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    }

    /** The whole number after an E or D, or NaN. */
    private static double exponent(byte[] bytes, int letter, int to) {
        int first = afterSign(bytes, letter + 1, to);
        if (first == to || "eEdD".indexOf(bytes[letter]) < 0) {
            return Double.NaN;
        }
        int value = 0;
        for (int i = first; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit < 0 || digit > 9) {
                return Double.NaN;
            }
            value = Math.min(10 * value + digit, EXPONENT_CAP);
        }
        return bytes[letter + 1] == '-' ? -value : value;
    }

    /** The double nearest to unsigned digits times 10^power, or NaN if it is too near a tie to tell. */
    private static double nearest(long digits, int power) {
        int zeros = Long.numberOfLeadingZeros(digits);
        long product = Math.unsignedMultiplyHigh(digits << zeros, FIVES[power + LARGEST_POWER]);
        int dropped = Long.SIZE - Long.numberOfLeadingZeros(product) - Double.PRECISION;
        long half = 1L << (dropped - 1);
        long rest = product & (2 * half - 1);
        if (rest == half || rest == half - 1) {
            return Double.NaN;
        }
        long mantissa = (product >>> dropped) + (rest > half ? 1 : 0);
        return Math.scalb((double) mantissa, dropped + Long.SIZE - zeros + SHIFTS[power + LARGEST_POWER] + power);
    }
}
