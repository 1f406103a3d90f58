package org.whitneypic.model.formula;

import java.util.List;

/** A formula with its names resolved and its constant parts worked out. Variables make it a graph, not a tree. */
sealed interface Term {

    /** Which of x, y, z and t the value depends on, as bits 0 to 3. */
    int coordinates();

    /** Whether the value depends on x, y or z. */
    default boolean dependsOnSpace() {
        return (coordinates() & 0b0111) != 0;
    }

    /** Whether the value depends on t. */
    default boolean dependsOnTime() {
        return (coordinates() & 0b1000) != 0;
    }

    /** The operation on these operands, worked out at once if they are constants. */
    static Term of(Operation operation, Term... operands) {
        Term last = operands[operands.length - 1];
        if (operands[0] instanceof Constant a && last instanceof Constant b) {
            return new Constant(operation.apply(a.value(), b.value()));
        }
        return new Applied(operation, List.of(operands), operands[0].coordinates() | last.coordinates());
    }

    /** A known number. */
    record Constant(double value) implements Term {
        @Override
        public int coordinates() {
            return 0;
        }
    }

    /** One of x, y, z and t, numbered from 0. */
    record Coordinate(int index) implements Term {
        @Override
        public int coordinates() {
            return 1 << index;
        }
    }

    /** An operation on other terms. It is compared by identity, since a shared graph can unfold to a vast tree. */
    final class Applied implements Term {
        private final Operation operation;
        private final List<Term> operands;
        private final int coordinates;

        private Applied(Operation operation, List<Term> operands, int coordinates) {
            this.operation = operation;
            this.operands = operands;
            this.coordinates = coordinates;
        }

        Operation operation() {
            return operation;
        }

        List<Term> operands() {
            return operands;
        }

        @Override
        public int coordinates() {
            return coordinates;
        }
    }
}
