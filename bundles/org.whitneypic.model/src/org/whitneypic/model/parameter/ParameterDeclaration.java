package org.whitneypic.model.parameter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.FormulaVector;
import org.whitneypic.model.formula.Scope;

/**
 * What a source says of one of its parameters, or the model of one of its attributes.
 *
 * @param name its name in a case file
 * @param label its name in plain words
 * @param type the kind of value
 * @param unit the value's unit, or empty
 * @param defaultValue the text that stands in where a case gives none
 * @param required whether a case must give a value, if there is no default
 * @param range the bounds of a number, an integer or a field
 * @param choices what a choice may be
 * @param description a sentence or two on what it means
 * @param advanced whether few users need it, so that a form folds it away
 */
public record ParameterDeclaration(
        String name,
        String label,
        ParameterType type,
        String unit,
        Optional<String> defaultValue,
        boolean required,
        Range range,
        List<String> choices,
        String description,
        boolean advanced) {

    /** Keeps a copy of the choices. */
    public ParameterDeclaration {
        choices = List.copyOf(choices);
    }

    /** Reads a value. Whether a name or a path leads anywhere, and a varying field's range, are left to validation. */
    public ParameterValue read(String text, Scope scope) throws FormulaException {
        return switch (type) {
            case NUMBER -> new ParameterValue.Real(inRange(scope.number(Formula.of(text))));
            case INTEGER -> new ParameterValue.Whole((long) inRange(scope.integer(Formula.of(text))));
            case FIELD -> new ParameterValue.Field(inRange(scope.bind(Formula.of(text))));
            case VECTOR -> new ParameterValue.Vector(scope.vector(FormulaVector.of(text)));
            case FLAG -> new ParameterValue.Flag(Boolean.parseBoolean(oneOf(text, List.of("true", "false"))));
            case CHOICE -> new ParameterValue.Text(oneOf(text, choices));
            case ROWS -> new ParameterValue.Rows(rows(text, scope));
            case FILE, FACET_GROUP, REGION, SPECIES, TEXT -> new ParameterValue.Text(text);
        };
    }

    private double inRange(double value) throws FormulaException {
        if (!range.contains(value)) {
            throw new FormulaException("it must be " + range.inWords() + ", but is " + Figures.of(value) + ".");
        }
        return value;
    }

    private BoundFormula inRange(BoundFormula field) throws FormulaException {
        if (field.isConstant()) {
            inRange(field.at(0, 0, 0, 0));
        }
        return field;
    }

    private static String oneOf(String text, List<String> allowed) throws FormulaException {
        String word = text.strip();
        return allowed.stream()
                .filter(word::equalsIgnoreCase)
                .min(Comparator.comparing(choice -> !choice.equals(word)))
                .orElseThrow(() -> new FormulaException("it must be one of: " + String.join(", ", allowed) + "."));
    }

    private static List<double[]> rows(String text, Scope scope) throws FormulaException {
        List<double[]> rows = new ArrayList<>();
        for (String row : text.split(";", -1)) {
            try {
                double[] numbers = scope.numbers(FormulaVector.of(row));
                if (numbers.length > 0) {
                    rows.add(numbers);
                }
            } catch (FormulaException e) {
                throw e.variable().isPresent()
                        ? e
                        : new FormulaException("row " + (rows.size() + 1) + ": " + e.getMessage());
            }
        }
        if (rows.isEmpty()) {
            throw new FormulaException("it has no rows. Give rows of numbers, separated by semicolons.");
        }
        return List.copyOf(rows);
    }
}
