package org.whitneypic.model.formula;

import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An operator or function of one or two numbers: how to work it out now, and how to compile it. */
enum Operation {
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    NEGATE(1),
    // No formula names these: QuickTerms puts them in.
    QUICK_COS(1),
    QUICK_COSH(1),
    QUICK_EXP(1),
    QUICK_HYPOT(2),
    QUICK_SIN(1),
    QUICK_SINH(1),
    QUICK_TANH(1),
    // The functions that formulas name.
    ABS(1),
    ACOS(1),
    ASIN(1),
    ATAN(1),
    ATAN2(2),
    CBRT(1),
    CEIL(1),
    COS(1),
    COSH(1),
    EXP(1),
    EXPM1(1),
    FLOOR(1),
    HYPOT(2),
    LN(1),
    LOG(1),
    LOG10(1),
    LOG1P(1),
    LOG2(1),
    MAX(2),
    MIN(2),
    MOD(2),
    POW(2),
    ROUND(1),
    SIGN(1),
    SIN(1),
    SINH(1),
    SQRT(1),
    STEP(1),
    TAN(1),
    TANH(1);

    private final int arity;

    Operation(int arity) {
        this.arity = arity;
    }

    /** The function that formulas call by this name. */
    static Optional<Operation> function(String name) {
        return functions().stream().filter(each -> each.word().equals(name)).findFirst();
    }

    static List<Operation> functions() {
        return Arrays.asList(values()).subList(ABS.ordinal(), values().length);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    int arity() {
        return arity;
    }

    /** Whether a formula may give it any number of arguments from two up. */
    boolean isVariadic() {
        return this == MIN || this == MAX || this == HYPOT;
    }

    /** The result; an operation of one number ignores {@code b}. */
    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case QUICK_COS -> QuickMath.cos(a);
            case QUICK_COSH -> QuickMath.cosh(a);
            case QUICK_EXP -> QuickMath.exp(a);
            case QUICK_HYPOT -> QuickMath.hypot(a, b);
            case QUICK_SIN -> QuickMath.sin(a);
            case QUICK_SINH -> QuickMath.sinh(a);
            case QUICK_TANH -> QuickMath.tanh(a);
            case ABS -> Math.abs(a);
            case ACOS -> Math.acos(a);
            case ASIN -> Math.asin(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case CBRT -> Math.cbrt(a);
            case CEIL -> Math.ceil(a);
            case COS -> Math.cos(a);
            case COSH -> Math.cosh(a);
            case EXP -> Math.exp(a);
            case EXPM1 -> Math.expm1(a);
            case FLOOR -> Math.floor(a);
            case HYPOT -> Math.hypot(a, b);
            case LN, LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case LOG1P -> Math.log1p(a);
            case LOG2 -> log2(a);
            case MAX -> Math.max(a, b);
            case MIN -> Math.min(a, b);
            case MOD -> mod(a, b);
            case POW -> Math.pow(a, b);
            case ROUND -> round(a);
            case SIGN -> Math.signum(a);
            case SIN -> Math.sin(a);
            case SINH -> Math.sinh(a);
            case SQRT -> Math.sqrt(a);
            case STEP -> step(a);
            case TAN -> Math.tan(a);
            case TANH -> Math.tanh(a);
        };
    }

    /** Writes the instruction that replaces the operands on the stack by the result. */
    void compile(CodeBuilder code) {
        switch (this) {
            case ADD -> code.dadd();
            case SUBTRACT -> code.dsub();
            case MULTIPLY -> code.dmul();
            case DIVIDE -> code.ddiv();
            case NEGATE -> code.dneg();
            case QUICK_COS, QUICK_COSH, QUICK_EXP, QUICK_HYPOT, QUICK_SIN, QUICK_SINH, QUICK_TANH ->
                call(code, QuickMath.class, word().substring("quick_".length()));
            case LOG2, MOD, ROUND, STEP -> call(code, Operation.class, word());
            case LN -> call(code, Math.class, "log");
            case SIGN -> call(code, Math.class, "signum");
            default -> call(code, Math.class, word());
        }
    }

    private void call(CodeBuilder code, Class<?> owner, String method) {
        var type = MethodTypeDesc.of(ConstantDescs.CD_double, Collections.nCopies(arity, ConstantDescs.CD_double));
        code.invokestatic(ClassDesc.of(owner.getName()), method, type);
    }

    /** Exact at powers of two. */
    static double log2(double a) {
        int exponent = Math.getExponent(a);
        return exponent + Math.log(Math.scalb(a, -exponent)) / Math.log(2);
    }

    /** The remainder with the sign of b, so that it is periodic in a. */
    static double mod(double a, double b) {
        double remainder = a % b;
        return remainder != 0 && remainder < 0 != b < 0 ? remainder + b : remainder;
    }

    /** The nearest whole number; halves go away from zero. */
    static double round(double a) {
        double below = Math.floor(Math.abs(a));
        return Math.copySign(Math.abs(a) - below < 0.5 ? below : below + 1, a);
    }

    /** 0 below zero and 1 from zero on. NaN stays NaN, so that a step hides no fault. */
    static double step(double a) {
        if (Double.isNaN(a)) {
            return a;
        }
        return a < 0 ? 0 : 1;
    }
}
