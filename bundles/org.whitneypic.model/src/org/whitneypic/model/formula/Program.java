package org.whitneypic.model.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A term as a list of steps, the last of which gives its value. Equal programs have equal values everywhere. */
record Program(List<Step> steps) {

    /** One value on the way to the result. */
    sealed interface Step {}

    /** A known number. */
    record Literal(double value) implements Step {}

    /** One of the inputs, by its position. */
    record Input(int index) implements Step {}

    /** An operation on the values of earlier steps. */
    record Result(Operation operation, int first, int last) implements Step {}

    static Program of(Term term) throws FormulaException {
        List<Step> steps = new ArrayList<>();
        Map<Term, Integer> places = new HashMap<>();
        for (Term.Applied applied : TermCompiler.operations(term)) {
            add(applied, steps, places);
        }
        add(term, steps, places);
        return new Program(steps);
    }

    private static int add(Term term, List<Step> steps, Map<Term, Integer> places) {
        if (!places.containsKey(term)) {
            Step step = switch (term) {
                case Term.Constant constant -> new Literal(constant.value());
                case Term.Coordinate coordinate -> new Input(coordinate.index());
                case Term.Applied applied ->
                    new Result(
                            applied.operation(),
                            add(applied.operands().getFirst(), steps, places),
                            add(applied.operands().getLast(), steps, places));
            };
            places.put(term, steps.size());
            steps.add(step);
        }
        return Objects.requireNonNull(places.get(term));
    }

    double run(double[] inputs) {
        return run(inputs, new double[steps.size()]);
    }

    /** The result, with the value of every step left in {@code values}. */
    double run(double[] inputs, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = switch (steps.get(i)) {
                case Literal literal -> literal.value();
                case Input input -> inputs[input.index()];
                case Result result -> result.operation().apply(values[result.first()], values[result.last()]);
            };
        }
        return values[values.length - 1];
    }
}
