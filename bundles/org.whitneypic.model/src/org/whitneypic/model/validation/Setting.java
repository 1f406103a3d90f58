package org.whitneypic.model.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.Source;

/**
 * A value in a case, whether an attribute or a source's parameter, read by its declaration.
 *
 * @param element where it is given; the source itself for a parameter's default
 * @param attribute the attribute that gives it
 * @param declaration what it should be
 * @param text what it is
 * @param value what that means, unless there is a fault
 * @param fault why it means nothing
 */
record Setting(
        EObject element,
        EAttribute attribute,
        ParameterDeclaration declaration,
        String text,
        @Nullable ParameterValue value,
        @Nullable FormulaException fault) {

    static Setting read(
            EObject element, EAttribute attribute, ParameterDeclaration declaration, String text, Scope scope) {
        try {
            return new Setting(element, attribute, declaration, text, declaration.read(text, scope), null);
        } catch (FormulaException fault) {
            return new Setting(element, attribute, declaration, text, null, fault);
        }
    }

    /** The element that it configures. */
    EObject owner() {
        return element instanceof Parameter ? element.eContainer() : element;
    }

    String subject() {
        return element instanceof Source
                ? Subjects.of(element) + ", the default of " + declaration.name()
                : Subjects.of(element, attribute);
    }
}
