package org.whitneypic.editor.design.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.whitneypic.model.Cases;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Variable;

/**
 * A name that a formula may use.
 *
 * @param word what is inserted
 * @param meaning its value, or what it stands for
 */
public record Completion(String word, String meaning) {

    private static final List<Completion> CONSTANTS = List.of(
            new Completion("pi", "π"),
            new Completion("c", "speed of light"),
            new Completion("eps0", "permittivity of vacuum"),
            new Completion("mu0", "permeability of vacuum"),
            new Completion("qe", "elementary charge"),
            new Completion("me", "electron mass"),
            new Completion("mp", "proton mass"));
    private static final List<Completion> COORDINATES = List.of(
            new Completion("x", "position in m"),
            new Completion("y", "position in m"),
            new Completion("z", "position in m"),
            new Completion("t", "time in s"));
    private static final List<Completion> FUNCTIONS = Stream.of(
                    "abs", "acos", "asin", "atan", "atan2", "cbrt", "ceil", "cos", "cosh", "exp", "expm1", "floor",
                    "hypot", "ln", "log", "log10", "log1p", "log2", "max", "min", "mod", "pow", "round", "sign", "sin",
                    "sinh", "sqrt", "step", "tan", "tanh")
            .map(name -> new Completion(name + "(", "function"))
            .toList();

    /** Where the word that ends at the caret begins. In a number such as 1e, that is at the number's start. */
    public static int start(String text, int caret) {
        int start = caret;
        while (start > 0
                && (Character.isLetterOrDigit(text.charAt(start - 1)) || "_.".indexOf(text.charAt(start - 1)) >= 0)) {
            start--;
        }
        return start;
    }

    /** The names that go on from a prefix in a setting's formula: none if the prefix is a whole name already. */
    public static List<Completion> after(String prefix, Setting setting, Case root) {
        Scope scope = Cases.scope(root, Map.of());
        List<Completion> all = new ArrayList<>();
        for (Variable variable : root.getVariables()) {
            if (variable.getName() != null && !variable.equals(setting.owner())) {
                var value = new AttributeSetting(variable, Literals.VARIABLE__VALUE);
                String result = Wording.result(value, scope);
                all.add(new Completion(variable.getName(), result.isEmpty() ? "= " + value.text() : result));
            }
        }
        all.addAll(CONSTANTS);
        if (setting.declaration().type() == ParameterType.FIELD) {
            all.addAll(COORDINATES);
        }
        all.addAll(FUNCTIONS);
        return all.stream().anyMatch(each -> each.word.equals(prefix))
                ? List.of()
                : all.stream()
                        .filter(each -> each.word.regionMatches(true, 0, prefix, 0, prefix.length()))
                        .toList();
    }
}
