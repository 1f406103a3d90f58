package org.whitneypic.model.validation;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.Species;

/** A parameter that names a species names one of the case's. */
final class SpeciesReferenceRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        Set<String> names = inspection.root().getSpecies().stream()
                .map(Species::getName)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Setting setting : inspection.settings(ParameterType.SPECIES)) {
            if (!names.contains(setting.text())) {
                inspection.error(setting, "the case has no such species. " + Suggestions.remedy(setting.text(), names));
            }
        }
    }
}
