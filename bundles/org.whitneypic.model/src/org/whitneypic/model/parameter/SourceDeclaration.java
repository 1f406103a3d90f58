package org.whitneypic.model.parameter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.Source;

/**
 * What an installed source type says of itself.
 *
 * @param id the {@code type} by which a case names it
 * @param description what it does
 * @param parameters what it takes, in the order of a form
 */
public record SourceDeclaration(String id, String description, List<ParameterDeclaration> parameters) {

    /** Keeps a copy of the parameters. */
    public SourceDeclaration {
        parameters = List.copyOf(parameters);
    }

    /** The declared parameter of this name. */
    public Optional<ParameterDeclaration> parameter(String name) {
        return parameters.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** The values of a source's parameters by name, defaults included. One with neither is left out. */
    public Map<String, ParameterValue> read(Source source, Scope scope) throws FormulaException {
        Map<String, ParameterValue> values = new LinkedHashMap<>();
        for (ParameterDeclaration declared : parameters) {
            Optional<String> text = source.getParameters().stream()
                    .filter(given -> declared.name().equals(given.getName()))
                    .findFirst()
                    .map(Parameter::getValue)
                    .or(declared::defaultValue);
            if (text.isPresent()) {
                values.put(declared.name(), declared.read(text.get(), scope));
            }
        }
        return Collections.unmodifiableMap(values);
    }
}
