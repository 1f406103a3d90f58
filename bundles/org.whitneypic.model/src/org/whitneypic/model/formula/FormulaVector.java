package org.whitneypic.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Formulas in a row, exactly as they were typed: separated by spaces, or by commas where one of them holds spaces. */
public record FormulaVector(String text) {

    /** The vector with this text. */
    public static FormulaVector of(String text) {
        return new FormulaVector(text);
    }

    /** The formulas, however many there are. Nothing inside parentheses separates them. */
    public List<Formula> components() {
        List<Formula> byCommas = split(character -> character == ',');
        if (byCommas.size() > 1) {
            return byCommas;
        }
        return split(Syntax::isSpace).stream()
                .filter(formula -> !formula.text().isEmpty())
                .toList();
    }

    private List<Formula> split(IntPredicate separator) {
        List<Formula> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '(') {
                depth++;
            } else if (character == ')') {
                depth--;
            } else if (depth == 0 && separator.test(character)) {
                parts.add(Formula.of(text.substring(start, i).strip()));
                start = i + 1;
            }
        }
        parts.add(Formula.of(text.substring(start).strip()));
        return parts;
    }

    @Override
    public String toString() {
        return text;
    }
}
