package org.whitneypic.model.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Species;

/** A source's type is installed, and it is given what that type requires, once each, and nothing else. */
final class SourceRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        for (Species species : inspection.root().getSpecies()) {
            if (species.getSources().isEmpty()) {
                inspection.warning(species, "it has no source, so it will have no particles. Add a source element.");
            }
        }
        for (Source source : inspection.elements(Source.class)) {
            if (source.getType() != null && !source.getType().isBlank()) {
                inspection
                        .sourceType(source)
                        .ifPresentOrElse(
                                type -> checkParameters(inspection, source, type),
                                () -> notInstalled(inspection, source));
            }
        }
    }

    private static void notInstalled(Inspection inspection, Source source) {
        List<String> installed =
                inspection.sourceTypes().stream().map(SourceDeclaration::id).toList();
        String folders = inspection.dropInFolders().stream()
                .map(folder -> "put its jar into " + folder + ", or ")
                .findFirst()
                .orElse("");
        String remedy = Suggestions.nearest(source.getType(), installed)
                        .map(near -> "Did you mean " + Suggestions.quote(near) + "? If not, install")
                        .orElse("Install")
                + " the plug-in that provides it: " + folders + "name the jar's folder with --plugins.";
        inspection.error(
                source,
                Literals.SOURCE__TYPE,
                "no such source type is installed. " + remedy + " Installed are: " + Suggestions.list(installed) + ".");
    }

    private static void checkParameters(Inspection inspection, Source source, SourceDeclaration type) {
        List<String> declared =
                type.parameters().stream().map(ParameterDeclaration::name).toList();
        Map<String, Parameter> given = new HashMap<>();
        Set<String> misspelt = new HashSet<>();
        for (Parameter parameter : source.getParameters()) {
            String name = parameter.getName();
            if (name == null || name.isBlank()) {
                continue;
            }
            Parameter first = given.putIfAbsent(name, parameter);
            if (!declared.contains(name)) {
                Suggestions.nearest(name, declared).ifPresent(misspelt::add);
                inspection.error(
                        parameter,
                        Literals.PARAMETER__NAME,
                        "this type of source has no such parameter. " + Suggestions.remedy(name, declared));
            } else if (first != null) {
                inspection.error(
                        parameter,
                        Literals.PARAMETER__NAME,
                        "it is given in line " + inspection.line(first) + " too. Keep one.");
            }
        }
        for (ParameterDeclaration wanted : type.parameters()) {
            boolean absent = !given.containsKey(wanted.name()) && !misspelt.contains(wanted.name());
            if (absent && wanted.required() && wanted.defaultValue().isEmpty()) {
                inspection.error(
                        source,
                        Literals.SOURCE__PARAMETERS,
                        ("it has no " + wanted.name() + ". Add <parameter name=\"" + wanted.name()
                                        + "\" value=\"...\"/>. " + wanted.description())
                                .strip());
            }
        }
    }
}
