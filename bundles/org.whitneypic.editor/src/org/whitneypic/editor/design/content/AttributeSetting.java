package org.whitneypic.editor.design.content;

import java.util.Objects;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;
import org.whitneypic.model.Cases;
import org.whitneypic.model.parameter.Attributes;
import org.whitneypic.model.parameter.ParameterDeclaration;

/** An attribute of an element. */
public record AttributeSetting(EObject owner, EAttribute attribute) implements Setting {

    @Override
    public ParameterDeclaration declaration() {
        return Attributes.declaration(attribute);
    }

    @Override
    public String given() {
        return owner.eIsSet(attribute) ? text() : "";
    }

    @Override
    public String text() {
        return Objects.requireNonNullElse(Cases.text(owner, attribute), "");
    }

    @Override
    public Command change(EditingDomain domain, String text) {
        Object value = text.isBlank() && !takesSeveral()
                ? SetCommand.UNSET_VALUE
                : EcoreUtil.createFromString(attribute.getEAttributeType(), text);
        return SetCommand.create(domain, owner, attribute, value);
    }

    @Override
    public boolean edits(EObject element, @Nullable EStructuralFeature feature) {
        return owner.equals(element) && attribute.equals(feature);
    }

    /** Whether it takes any number of its choices, none included. */
    public boolean takesSeveral() {
        return !(attribute.getEAttributeType() instanceof EEnum)
                && !declaration().choices().isEmpty();
    }
}
