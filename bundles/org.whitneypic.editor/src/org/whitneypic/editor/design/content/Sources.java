package org.whitneypic.editor.design.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.Source;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.catalog.SourceType;

/** A source as its type declares it. */
public final class Sources {

    private Sources() {}

    /** The declaration of a source's type, if that is installed. */
    public static Optional<SourceDeclaration> type(Source source, List<SourceDeclaration> types) {
        return types.stream().filter(type -> type.id().equals(source.getType())).findFirst();
    }

    /** A type's name in plain words, or its id if it is not installed. */
    static String name(String id) {
        return SourceCatalog.installed().type(id).map(SourceType::name).orElse(id);
    }

    /** The parameters that a source's type does not declare, and those that repeat another. */
    public static List<Parameter> strays(Source source, SourceDeclaration type) {
        Set<String> unseen = type.parameters().stream()
                .map(ParameterDeclaration::name)
                .collect(Collectors.toCollection(HashSet::new));
        List<Parameter> strays = new ArrayList<>();
        for (Parameter parameter : source.getParameters()) {
            if (!unseen.remove(parameter.getName())) {
                strays.add(parameter);
            }
        }
        return strays;
    }

    static Parameter parameter(String name, String value) {
        Parameter parameter = PicFactory.eINSTANCE.createParameter();
        parameter.setName(name);
        parameter.setValue(value);
        return parameter;
    }
}
