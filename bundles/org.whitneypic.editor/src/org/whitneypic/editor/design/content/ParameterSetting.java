package org.whitneypic.editor.design.content;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.validation.Finding;

/** A declared parameter of a source. Its element exists only while it has a value. */
record ParameterSetting(Source owner, ParameterDeclaration declaration) implements Setting {

    @Override
    public String given() {
        return parameter().map(Parameter::getValue).orElse("");
    }

    @Override
    public Command change(EditingDomain domain, String text) {
        Optional<Parameter> parameter = parameter();
        if (text.isBlank()) {
            return parameter.map(each -> RemoveCommand.create(domain, each)).orElse(UnexecutableCommand.INSTANCE);
        }
        return parameter.isPresent()
                ? SetCommand.create(domain, parameter.get(), Literals.PARAMETER__VALUE, text)
                : AddCommand.create(
                        domain, owner, Literals.SOURCE__PARAMETERS, Sources.parameter(declaration.name(), text));
    }

    @Override
    public boolean edits(EObject element, @Nullable EStructuralFeature feature) {
        return parameter().filter(element::equals).isPresent();
    }

    /** A parameter that is missing has no element, so its finding is on the source and quotes its name. */
    @Override
    public boolean concerns(Finding finding) {
        return edits(finding.element(), finding.feature())
                || owner.equals(finding.element())
                        && Literals.SOURCE__PARAMETERS.equals(finding.feature())
                        && finding.message().contains("name=\"" + declaration.name() + '"');
    }

    private Optional<Parameter> parameter() {
        return owner.getParameters().stream()
                .filter(each -> declaration.name().equals(each.getName()))
                .findFirst();
    }
}
