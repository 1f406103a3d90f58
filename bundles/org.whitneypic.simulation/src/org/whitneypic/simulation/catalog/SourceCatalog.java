package org.whitneypic.simulation.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;

/** The contributions to the extension point {@code particleSources}, as they were when it was made. Immutable. */
public final class SourceCatalog {

    /** The extension point's full name. */
    public static final String POINT = Contributions.HOST + ".particleSources";

    private static final String BUILT_IN = "org.whitneypic.sources";

    private final Map<String, SourceType> types = new TreeMap<>();
    private final List<Problem> problems = new ArrayList<>();

    /** Reads a registry. Of two sources with one type, a built-in one counts, or else the first by plug-in name. */
    public SourceCatalog(IExtensionRegistry registry) {
        Contributions.to(POINT, registry, BUILT_IN).forEach(this::add);
    }

    /** The sources of the running product, or of the class path. Its problems include the plug-ins left out. */
    public static SourceCatalog installed() {
        var catalog = new SourceCatalog(ClassPathPlugins.installed());
        catalog.problems.addAll(ClassPathPlugins.leftOut());
        return catalog;
    }

    /** The usable types, in alphabetical order. */
    public List<SourceType> types() {
        return List.copyOf(types.values());
    }

    /** The type that cases name by this word. */
    public Optional<SourceType> type(String id) {
        return Optional.ofNullable(types.get(id));
    }

    /** A warning for each contribution that had to be left out. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    private void add(IConfigurationElement element) {
        try {
            SourceType type = new SourceType(element);
            SourceType first = types.putIfAbsent(type.declaration().id(), type);
            if (first != null) {
                leaveOut(element, "the plug-in " + first.plugin() + " has a source of the same type");
            }
        } catch (IllegalArgumentException e) {
            leaveOut(element, String.valueOf(e.getMessage()));
        }
    }

    private void leaveOut(IConfigurationElement element, String cause) {
        String type = Objects.requireNonNullElse(element.getAttribute("type"), "");
        problems.add(Contributions.leftOut(element, "source " + Suggestions.quote(type), cause));
    }
}
