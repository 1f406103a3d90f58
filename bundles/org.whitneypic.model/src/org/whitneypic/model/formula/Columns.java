package org.whitneypic.model.formula;

/**
 * Operations on columns of numbers, with the very bits of {@link Operation#apply}. Each is a small method of its own,
 * which the JIT compiles early and vectorises.
 */
final class Columns {

    private Columns() {}

    /** Works out the first {@code count} results, into an array that is neither operand. */
    interface Loop {
        void run(double[] a, double[] b, double[] out, int count);
    }

    static Loop loop(Operation operation) {
        return switch (operation) {
            case ADD -> Columns::add;
            case SUBTRACT -> Columns::subtract;
            case MULTIPLY -> Columns::multiply;
            case DIVIDE -> Columns::divide;
            case MIN -> Columns::min;
            case MAX -> Columns::max;
            case NEGATE -> (a, _, out, count) -> negate(a, out, count);
            case ABS -> (a, _, out, count) -> abs(a, out, count);
            case SQRT -> (a, _, out, count) -> sqrt(a, out, count);
            case STEP -> (a, _, out, count) -> step(a, out, count);
            case QUICK_SIN -> (a, _, out, count) -> sin(a, out, count);
            case QUICK_COS -> (a, _, out, count) -> cos(a, out, count);
            case QUICK_EXP -> (a, _, out, count) -> exp(a, out, count);
            case QUICK_SINH -> (a, _, out, count) -> sinh(a, out, count);
            case QUICK_COSH -> (a, _, out, count) -> cosh(a, out, count);
            case QUICK_TANH -> (a, _, out, count) -> tanh(a, out, count);
            case QUICK_HYPOT -> Columns::hypot;
            default -> (a, b, out, count) -> each(operation, a, b, out, count);
        };
    }

    private static void each(Operation operation, double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = operation.apply(a[i], b[i]);
        }
    }

    private static void add(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void min(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    private static void max(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    private static void negate(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = -a[i];
        }
    }

    private static void abs(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.abs(a[i]);
        }
    }

    private static void sqrt(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }

    private static void step(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(Math.signum(a[i]) + 1, 1);
        }
    }

    private static void sin(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.startSin(a[i]);
        }
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.finishSin(a[i], out[i]);
        }
    }

    private static void cos(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.startCos(a[i]);
        }
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.finishCos(a[i], out[i]);
        }
    }

    private static void exp(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.startExp(a[i]);
        }
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.finishExp(a[i], out[i]);
        }
    }

    private static void sinh(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.startExp(Math.abs(a[i]));
        }
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.finishSinh(a[i], out[i]);
        }
    }

    private static void cosh(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.startExp(Math.abs(a[i]));
        }
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.finishCosh(a[i], out[i]);
        }
    }

    private static void tanh(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.startExp(2 * Math.abs(a[i]));
        }
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.finishTanh(a[i], out[i]);
        }
    }

    private static void hypot(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.startHypot(a[i], b[i]);
        }
        for (int i = 0; i < count; i++) {
            out[i] = QuickMath.finishHypot(a[i], b[i], out[i]);
        }
    }
}
