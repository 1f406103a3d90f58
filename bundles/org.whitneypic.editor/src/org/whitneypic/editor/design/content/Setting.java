package org.whitneypic.editor.design.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.validation.Finding;

/** One value of a form: an attribute of an element, or a parameter that a source's type declares. */
public sealed interface Setting permits AttributeSetting, ParameterSetting {

    /** The settings of an element, in the order of its form. */
    static List<Setting> of(EObject element, List<SourceDeclaration> sourceTypes) {
        List<Setting> settings = new ArrayList<>();
        element.eClass().getEAllAttributes().stream()
                .sorted(Comparator.comparing(attribute -> !attribute.isRequired() && !isAnchor(attribute)))
                .forEach(attribute -> settings.add(new AttributeSetting(element, attribute)));
        if (element instanceof Source source) {
            Sources.type(source, sourceTypes)
                    .ifPresent(type ->
                            type.parameters().forEach(each -> settings.add(new ParameterSetting(source, each))));
        }
        return settings;
    }

    /** A first corner or a centre has a default, but reads best beside what is measured from it. */
    private static boolean isAnchor(EAttribute attribute) {
        return List.of(Literals.RECTANGLE__FROM, Literals.CIRCLE__CENTRE, Literals.BOX__FROM)
                .contains(attribute);
    }

    /** The element whose form shows it. */
    EObject owner();

    /** What it takes and means. */
    ParameterDeclaration declaration();

    /** The text that the case gives, which is empty where it leaves the value out. */
    String given();

    /** The command that gives it a text, or leaves it out for a blank one. */
    Command change(EditingDomain domain, String text);

    /** Whether it is where a feature of an element is edited. */
    boolean edits(EObject element, @Nullable EStructuralFeature feature);

    /** Whether a finding is about it. */
    default boolean concerns(Finding finding) {
        return edits(finding.element(), finding.feature());
    }

    /** Whether few users need it, so that a form folds it away. */
    default boolean isAdvanced() {
        return declaration().advanced();
    }

    /** The text that counts: the given one, or else the default. */
    default String text() {
        String given = given();
        return given.isEmpty() ? declaration().defaultValue().orElse("") : given;
    }

    /** What the text means, if it is valid. */
    default Optional<ParameterValue> value(Scope scope) {
        try {
            return text().isBlank()
                    ? Optional.empty()
                    : Optional.of(declaration().read(text(), scope));
        } catch (FormulaException reportedByValidation) {
            return Optional.empty();
        }
    }
}
