package org.whitneypic.testkit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceException;

/** An extension registry without OSGi, whose classes come from the class path. It has the source on trial watched. */
final class Declarations extends RegistryStrategy {

    private static final String HOST = "org.whitneypic.simulation";
    private static final String POINT = "particleSources";

    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
    private final List<String> complaints = new ArrayList<>();
    private final Watch watch;
    private List<String> watchedClasses = List.of();

    private Declarations(Watch watch) {
        super(null, null);
        this.watch = watch;
    }

    /** The sources of this file, and those of the other plug-ins on the class path. */
    static SourceCatalog read(Path pluginXml, String type, Watch watch) throws SourceException {
        try {
            return new Declarations(watch).catalog(pluginXml, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SourceCatalog catalog(Path pluginXml, String type) throws IOException, SourceException {
        IExtensionRegistry registry = RegistryFactory.createRegistry(this, null, null);
        add(
                registry,
                HOST,
                ("<plugin><extension-point id='" + POINT + "' name='Sources'/></plugin>")
                        .getBytes(StandardCharsets.UTF_8));
        URL own = pluginXml.toUri().toURL();
        if (!add(registry, pluginName(own), bytes(own))) {
            throw new SourceException(pluginXml + ": " + String.join(" ", complaints));
        }
        watchedClasses = Arrays.stream(registry.getConfigurationElementsFor(HOST, POINT))
                .filter(source -> type.equals(source.getAttribute("type")))
                .map(source -> Objects.toString(source.getAttribute("class"))
                        .split(":")[0]
                        .strip())
                .toList();
        for (URL other : Collections.list(loader.getResources("plugin.xml"))) {
            byte[] xml = bytes(other);
            if (new String(xml, StandardCharsets.UTF_8).contains(HOST + "." + POINT)
                    && !pluginName(other).equals(pluginName(own))) {
                add(registry, pluginName(other), xml);
            }
        }
        return new SourceCatalog(registry);
    }

    private static boolean add(IExtensionRegistry registry, String plugin, byte[] xml) {
        return registry.addContribution(
                new ByteArrayInputStream(xml),
                ContributorFactorySimple.createContributor(plugin),
                false,
                plugin,
                null,
                null);
    }

    /** The symbolic name in the manifest beside a declaration, or else the declaration's file name. */
    private static String pluginName(URL pluginXml) {
        String address = pluginXml.toString();
        int name = address.lastIndexOf('/') + 1;
        try {
            byte[] manifest = bytes(URI.create(address.substring(0, name) + "META-INF/MANIFEST.MF")
                    .toURL());
            String header = new Manifest(new ByteArrayInputStream(manifest))
                    .getMainAttributes()
                    .getValue("Bundle-SymbolicName");
            return header == null ? address.substring(name) : header.split(";")[0].strip();
        } catch (IOException noManifest) {
            return address.substring(name);
        }
    }

    private static byte[] bytes(URL url) throws IOException {
        try (InputStream in = url.openStream()) {
            return in.readAllBytes();
        }
    }

    @Override
    public void log(IStatus status) {
        complaints.add(status.getMessage());
        Arrays.stream(status.getChildren()).forEach(this::log);
    }

    @Override
    public Object createExecutableExtension(RegistryContributor contributor, String className, String overridden)
            throws CoreException {
        try {
            Object made =
                    Class.forName(className, true, loader).getConstructor().newInstance();
            return made instanceof ParticleSource source && watchedClasses.contains(className)
                    ? new WatchedSource(source, watch)
                    : made;
        } catch (ReflectiveOperationException e) {
            throw new CoreException(new Status(IStatus.ERROR, HOST, "cannot make a " + className + ":", e));
        }
    }
}
