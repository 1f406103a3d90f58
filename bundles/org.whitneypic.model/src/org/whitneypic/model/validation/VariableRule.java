package org.whitneypic.model.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.whitneypic.io.Severity;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Variable;

/** Each variable has a name of its own that formulas can use, and a value; each override names a variable. */
final class VariableRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        Map<String, Variable> byName = new HashMap<>();
        for (Variable variable : inspection.root().getVariables()) {
            String name = variable.getName();
            if (name == null || name.isBlank()) {
                continue;
            }
            Variable first = byName.putIfAbsent(name, variable);
            Optional<String> objection = first == null
                    ? Scope.objectionTo(name)
                    : Optional.of("it is defined in line " + inspection.line(first) + " too. Keep one.");
            objection.ifPresentOrElse(
                    cause -> inspection.error(variable, Literals.VARIABLE__NAME, cause),
                    () -> checkValue(inspection, variable));
        }
        Set<String> names = new TreeSet<>(byName.keySet());
        for (String name : new TreeSet<>(inspection.overrides().keySet())) {
            if (!names.contains(name)) {
                String message = "cannot set " + Suggestions.quote(name) + ": the case has no such variable. "
                        + Suggestions.remedy(name, names);
                inspection.report(new Finding(inspection.root(), Literals.CASE__VARIABLES, Severity.ERROR, message));
            }
        }
    }

    private static void checkValue(Inspection inspection, Variable variable) {
        try {
            inspection.scope().checkVariable(variable.getName());
        } catch (FormulaException fault) {
            if (fault.variable().isPresent()) {
                return;
            }
            Formula override = inspection.overrides().get(variable.getName());
            if (override != null) {
                String message = Subjects.of(variable) + ", set to " + Suggestions.quote(override.text())
                        + " for this run: " + fault.getMessage();
                inspection.report(new Finding(variable, Literals.VARIABLE__VALUE, Severity.ERROR, message));
            } else if (variable.getValue() != null
                    && !variable.getValue().text().isBlank()) {
                inspection.error(variable, Literals.VARIABLE__VALUE, fault.getMessage());
            }
        }
    }
}
