package org.whitneypic.simulation.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.meshing.MeshFiles;
import org.whitneypic.meshing.MeshFormat;
import org.whitneypic.meshing.StandardFormat;
import org.whitneypic.simulation.mesh.MeshReader;

/** The contributions to the extension point {@code meshReaders}, as they were when it was made. Immutable. */
public final class MeshReaders {

    private static final String POINT = Contributions.HOST + ".meshReaders";

    private final List<MeshFormat> formats = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    /** Reads a registry. The standard formats come first, then the others by plug-in name. */
    public MeshReaders(IExtensionRegistry registry) {
        Contributions.to(POINT, registry, Contributions.HOST).forEach(this::add);
    }

    private MeshReaders() {
        formats.addAll(List.of(StandardFormat.values()));
    }

    /** The readers of the running product, or of the class path. Where none are declared, the standard ones. */
    public static MeshReaders installed() {
        IExtensionRegistry registry = ClassPathPlugins.installed();
        return registry.getExtensionPoint(POINT) == null ? new MeshReaders() : new MeshReaders(registry);
    }

    /** The checked mesh in a file, in the file's units. Readers that had to be left out are reported with it. */
    public LoadedMesh read(Path file) throws InputException {
        try {
            LoadedMesh loaded = MeshFiles.read(file, formats);
            return new LoadedMesh(loaded.mesh(), withProblems(loaded.warnings()), loaded.companions());
        } catch (InputException e) {
            throw problems.isEmpty() ? e : new InputException(withProblems(e.problems()));
        }
    }

    /** How the names of mesh files end, in lower case and without the first dot. */
    public List<String> extensions() {
        return formats.stream()
                .flatMap(format -> format.extensions().stream())
                .distinct()
                .toList();
    }

    /** The filter for a file dialog that shows all mesh files. */
    public String filter() {
        return extensions().stream()
                .map(end -> "*." + end + ";*." + end.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";"));
    }

    private List<Problem> withProblems(List<Problem> others) {
        return Stream.concat(others.stream(), problems.stream()).toList();
    }

    private void add(IConfigurationElement element) {
        try {
            switch (element.createExecutableExtension("class")) {
                case StandardFormat format -> formats.add(format);
                case MeshReader reader -> formats.add(PluginFormat.of(Contributions.plugin(element), reader));
                default -> leaveOut(element, element.getAttribute("class") + " does not implement MeshReader");
            }
        } catch (CoreException | RuntimeException | LinkageError e) {
            leaveOut(element, PluginFormat.cause(e));
        }
    }

    private void leaveOut(IConfigurationElement element, String cause) {
        problems.add(Contributions.leftOut(element, "a mesh reader", cause));
    }
}
