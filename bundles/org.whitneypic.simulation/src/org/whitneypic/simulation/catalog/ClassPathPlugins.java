package org.whitneypic.simulation.catalog;

import static org.whitneypic.simulation.catalog.Contributions.HOST;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;

/** An extension registry without OSGi, whose declarations and classes come from a class path. */
public final class ClassPathPlugins {

    private final ClassLoader loader;
    private final IExtensionRegistry registry;
    private final Set<String> plugins = new HashSet<>();
    private final List<String> complaints = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    /** @param wrapper gives what is used in place of each instance that a declaration asks for */
    public ClassPathPlugins(ClassLoader loader, UnaryOperator<Object> wrapper) {
        this.loader = loader;
        this.registry = RegistryFactory.createRegistry(new Strategy(wrapper), null, null);
    }

    /** The registry of the running Eclipse, or else that of the class path which Whitney is on. */
    static IExtensionRegistry installed() {
        IExtensionRegistry eclipse = RegistryFactory.getRegistry();
        return eclipse == null ? Own.PLUGINS.registry : eclipse;
    }

    /** A warning for each plug-in that {@link #installed} had to leave out. */
    static List<Problem> leftOut() {
        return RegistryFactory.getRegistry() == null ? Own.PLUGINS.problems : AddedPlugins.problems();
    }

    /** A header from the manifest of the jar or folder that holds a class. */
    public static Optional<String> header(Class<?> member, String name) {
        String path = member.getName().replace('.', '/') + ".class";
        return Optional.ofNullable(member.getResource("/" + path))
                .map(URL::toString)
                .flatMap(address -> header(address.substring(0, address.length() - path.length()), name));
    }

    public IExtensionRegistry registry() {
        return registry;
    }

    /** Adds one plug-in's declarations. It takes the place of a plug-in with the same name on the class path. */
    public void add(URL pluginXml) throws IOException, InputException {
        String plugin = pluginName(pluginXml);
        complaints.clear();
        if (plugins.add(plugin) && !contribute(plugin, bytes(pluginXml))) {
            throw new InputException(Contributions.declarationsOf(plugin), String.join(" ", complaints));
        }
    }

    /** Adds Whitney's extension points, and every plug-in on the class path that extends them. */
    public ClassPathPlugins addAll() {
        try {
            for (URL pluginXml : Collections.list(loader.getResources("plugin.xml"))) {
                if (new String(bytes(pluginXml), StandardCharsets.UTF_8).contains(HOST + ".")) {
                    addOrLeaveOut(pluginXml);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // A build that has not packed this bundle yet has only its classes on the class path.
        if (plugins.add(HOST)) {
            String point = "<plugin><extension-point id='particleSources' name='Particle sources'/></plugin>";
            contribute(HOST, point.getBytes(StandardCharsets.UTF_8));
        }
        return this;
    }

    private void addOrLeaveOut(URL pluginXml) throws IOException {
        try {
            add(pluginXml);
        } catch (InputException e) {
            Problem fault = e.problems().getFirst();
            problems.add(Problem.warning(fault.place(), "this plug-in is left out: " + fault.message()));
        }
    }

    private boolean contribute(String plugin, byte[] xml) {
        var contributor = ContributorFactorySimple.createContributor(plugin);
        return registry.addContribution(new ByteArrayInputStream(xml), contributor, false, plugin, null, null);
    }

    /** The symbolic name in the manifest beside a declaration, or else the declaration's file name. */
    private static String pluginName(URL pluginXml) {
        String address = pluginXml.toString();
        int name = address.lastIndexOf('/') + 1;
        return header(address.substring(0, name), "Bundle-SymbolicName")
                .map(header -> header.split(";")[0].strip())
                .orElse(address.substring(name));
    }

    private static Optional<String> header(String root, String name) {
        try {
            byte[] manifest = bytes(URI.create(root + "META-INF/MANIFEST.MF").toURL());
            return Optional.ofNullable(new Manifest(new ByteArrayInputStream(manifest))
                    .getMainAttributes()
                    .getValue(name));
        } catch (IOException noManifest) {
            return Optional.empty();
        }
    }

    private static byte[] bytes(URL url) throws IOException {
        try (InputStream in = url.openStream()) {
            return in.readAllBytes();
        }
    }

    /** Read when it is first needed: a class path does not change. */
    private static final class Own {
        static final ClassPathPlugins PLUGINS =
                new ClassPathPlugins(ClassPathPlugins.class.getClassLoader(), UnaryOperator.identity()).addAll();
    }

    /** Makes instances from the class path, and notes what the registry complains of. */
    private final class Strategy extends RegistryStrategy {
        private final UnaryOperator<Object> wrapper;

        Strategy(UnaryOperator<Object> wrapper) {
            super(null, null);
            this.wrapper = wrapper;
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
                return wrapper.apply(
                        Class.forName(className, true, loader).getConstructor().newInstance());
            } catch (ReflectiveOperationException e) {
                throw new CoreException(new Status(IStatus.ERROR, HOST, "cannot make a " + className + ":", e));
            }
        }
    }
}
