package org.whitneypic.simulation.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Status;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.Range;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.simulation.source.ParticleSource;

/** An installed type of particle source. Its class is loaded only when an instance is asked for. */
public final class SourceType {

    private final IConfigurationElement element;
    private final SourceDeclaration declaration;
    private final String name;
    private final String plugin;

    /** @throws IllegalArgumentException with the cause, if the element does not follow the schema */
    SourceType(IConfigurationElement element) {
        required(element, "class");
        this.element = element;
        this.name = required(element, "name");
        this.plugin = Contributions.plugin(element);
        this.declaration = new SourceDeclaration(
                required(element, "type"),
                required(element, "description"),
                Arrays.stream(element.getChildren("parameter"))
                        .map(SourceType::parameter)
                        .toList());
    }

    /** The word by which cases name it, and its parameters. */
    public SourceDeclaration declaration() {
        return declaration;
    }

    /** Its name in plain words. */
    public String name() {
        return name;
    }

    /** The symbolic name of the bundle that contributes it. */
    public String plugin() {
        return plugin;
    }

    /** A new instance of its class. */
    public ParticleSource create() throws CoreException {
        if (element.createExecutableExtension("class") instanceof ParticleSource source) {
            return source;
        }
        throw new CoreException(Status.error(element.getAttribute("class") + " does not implement ParticleSource"));
    }

    /** Whether an instance has something of its own to do at t = 0. */
    public static boolean loads(ParticleSource source) {
        return overrides(source, "load");
    }

    /** Whether it has something of its own to do during a run. */
    public static boolean emits(ParticleSource source) {
        return overrides(source, "emit") || overrides(source, "answer");
    }

    private static boolean overrides(ParticleSource source, String name) {
        return Arrays.stream(source.getClass().getMethods())
                .anyMatch(
                        method -> method.getName().equals(name) && method.getDeclaringClass() != ParticleSource.class);
    }

    private static ParameterDeclaration parameter(IConfigurationElement element) {
        String name = required(element, "name");
        String type = required(element, "type");
        return new ParameterDeclaration(
                name,
                optional(element, "label").orElse(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)),
                ParameterType.named(type)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "the parameter " + name + " has the unknown type " + Suggestions.quote(type))),
                optional(element, "unit").orElse(""),
                optional(element, "default"),
                optional(element, "default").isEmpty() && !Boolean.parseBoolean(element.getAttribute("optional")),
                range(element),
                optional(element, "choices")
                        .map(words -> List.of(words.strip().split("\\s+")))
                        .orElse(List.of()),
                required(element, "description"),
                Boolean.parseBoolean(element.getAttribute("advanced")));
    }

    private static Range range(IConfigurationElement element) {
        Range from = bound(element, "minimum")
                .map(Range.ANY::atLeast)
                .or(() -> bound(element, "above").map(Range.ANY::above))
                .orElse(Range.ANY);
        return bound(element, "maximum").map(from::atMost).orElse(from);
    }

    private static Optional<Double> bound(IConfigurationElement element, String attribute) {
        try {
            return optional(element, attribute).map(Double::valueOf);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("a parameter's " + attribute + " is not a number", e);
        }
    }

    private static String required(IConfigurationElement element, String attribute) {
        return optional(element, attribute)
                .filter(value -> !value.isBlank())
                .orElseThrow(() ->
                        new IllegalArgumentException("a " + element.getName() + " lacks the attribute " + attribute));
    }

    private static Optional<String> optional(IConfigurationElement element, String attribute) {
        return Optional.ofNullable(element.getAttribute(attribute));
    }
}
