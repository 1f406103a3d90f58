package org.whitneypic.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.whitneypic.io.InputException;
import org.whitneypic.simulation.catalog.ClassPathPlugins;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceException;

/** Finds the sources of a trial, and has the one on trial watched. */
final class Declarations {

    private Declarations() {}

    /** The sources of this file, and those of the other plug-ins on the class path. */
    static SourceCatalog read(Path pluginXml, String type, Watch watch) throws SourceException {
        Set<String> watched = new HashSet<>();
        var plugins = new ClassPathPlugins(
                Thread.currentThread().getContextClassLoader(),
                made -> made instanceof ParticleSource source
                                && watched.contains(made.getClass().getName())
                        ? WatchedSource.of(source, watch)
                        : made);
        try {
            plugins.add(pluginXml.toUri().toURL());
        } catch (InputException e) {
            throw new SourceException(pluginXml + ": " + e.problems().getFirst().message());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var registry = plugins.addAll().registry();
        Arrays.stream(registry.getConfigurationElementsFor(SourceCatalog.POINT))
                .filter(source -> type.equals(source.getAttribute("type")))
                .map(source -> Objects.toString(source.getAttribute("class"))
                        .split(":")[0]
                        .strip())
                .forEach(watched::add);
        return new SourceCatalog(registry);
    }
}
