package org.whitneypic.engine.algebra;

/** Sums over arrays, always taken in the same order. */
public final class Vectors {
    private Vectors() {}

    /** The inner product, with Kahan's compensation, so that its error does not grow with the length. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < a.length; i++) {
            double term = a[i] * b[i] - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    /** A short piece of an inner product, in four sums that need not wait for each other. */
    public static double dot(double[] a, double[] b, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            first += a[i] * b[i];
        }
        return first + second + (third + fourth);
    }

    /** Adds a multiple of x to y. */
    public static void addTo(double[] y, double factor, double[] x) {
        addTo(y, factor, x, 0, y.length);
    }

    /** Adds a multiple of a piece of x to y. */
    public static void addTo(double[] y, double factor, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }

    /** The largest magnitude in a piece, or NaN if it holds one. Magnitudes are ordered as their bits are. */
    static double largest(double[] x, int from, int to) {
        long bits = 0;
        for (int i = from; i < to; i++) {
            bits = Math.max(bits, Double.doubleToRawLongBits(x[i]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(bits);
    }

    public static void scale(double[] x, double factor) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    public static boolean isZero(double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            if (x[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Only the largest exponent carries into the sign bit when 1 is added. The loop is free of branches. */
    public static boolean isFinite(double[] x) {
        long carries = 0;
        for (double value : x) {
            carries |= (Double.doubleToRawLongBits(value) & Long.MAX_VALUE) + (1L << Double.PRECISION - 1);
        }
        return carries >= 0;
    }
}
