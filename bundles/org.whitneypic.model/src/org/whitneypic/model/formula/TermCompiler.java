package org.whitneypic.model.formula;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns a term into a hidden class with one straight-line method. Each operation has a local variable, so a variable of
 * the case is worked out once however often it is used, and the JIT compiles a formula like any other arithmetic.
 */
final class TermCompiler {

    /** An operation takes at most 15 bytes, and a method holds 65535. */
    static final int MOST_OPERATIONS = 4000;

    private static final int FIRST_FREE_SLOT = 9;

    /** The slot of each operation's result, operands before what uses them. */
    private final Map<Term.Applied, Integer> slots = new LinkedHashMap<>();

    private TermCompiler() {}

    static Evaluator compile(Term term) throws FormulaException {
        var compiler = new TermCompiler();
        compiler.order(term);
        try {
            Class<?> compiled = MethodHandles.lookup()
                    .defineHiddenClass(compiler.classFile(term), true)
                    .lookupClass();
            return (Evaluator) compiled.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A compiled formula could not be loaded", e);
        }
    }

    /** The operations of a term, each after those that it uses. */
    static List<Term.Applied> operations(Term term) throws FormulaException {
        var compiler = new TermCompiler();
        compiler.order(term);
        return List.copyOf(compiler.slots.keySet());
    }

    private void order(Term root) throws FormulaException {
        Deque<Term.Applied> path = new ArrayDeque<>();
        descend(root, path);
        while (!path.isEmpty()) {
            if (path.size() + slots.size() > MOST_OPERATIONS) {
                throw new FormulaException("with its variables, the formula takes more than " + MOST_OPERATIONS
                        + " operations at each point. Simplify it.");
            }
            Term.Applied term = path.element();
            if (!descend(term.operands().getFirst(), path)
                    && !descend(term.operands().getLast(), path)) {
                slots.put(path.pop(), FIRST_FREE_SLOT + 2 * slots.size());
            }
        }
    }

    private boolean descend(Term term, Deque<Term.Applied> path) {
        if (term instanceof Term.Applied applied && !slots.containsKey(applied)) {
            path.push(applied);
            return true;
        }
        return false;
    }

    private byte[] classFile(Term result) {
        var signature = MethodTypeDesc.of(CD_double, CD_double, CD_double, CD_double, CD_double);
        return ClassFile.of().build(ClassDesc.of(Evaluator.class.getPackageName(), "Compiled"), type -> {
            type.withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL);
            type.withInterfaceSymbols(ClassDesc.of(Evaluator.class.getName()));
            type.withMethodBody(INIT_NAME, MTD_void, ClassFile.ACC_PUBLIC, TermCompiler::constructor);
            type.withMethodBody("at", signature, ClassFile.ACC_PUBLIC, code -> body(result, code));
        });
    }

    private static void constructor(CodeBuilder code) {
        code.aload(0).invokespecial(CD_Object, INIT_NAME, MTD_void).return_();
    }

    private void body(Term result, CodeBuilder code) {
        slots.forEach((term, slot) -> {
            term.operands().forEach(operand -> load(operand, code));
            term.operation().compile(code);
            code.dstore(slot);
        });
        load(result, code);
        code.dreturn();
    }

    private void load(Term term, CodeBuilder code) {
        switch (term) {
            case Term.Constant constant -> code.loadConstant(constant.value());
            case Term.Coordinate coordinate -> code.dload(code.parameterSlot(coordinate.index()));
            case Term.Applied applied -> code.dload(Objects.requireNonNull(slots.get(applied)));
        }
    }
}
