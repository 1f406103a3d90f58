import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Fills {@code src-gen/} of the model and edit bundles from the genmodel that is its one argument.
 *
 * <p>EMF also writes manifests and other files that we keep by hand, so it works in a scratch folder. From there come
 * the Java sources, and the labels and icons that a bundle does not have itself. A file that is already right keeps its
 * time, so that the compiler sees no change.
 */
final class GenerateModel {
    private static final String SOURCES = "src-gen";

    private GenerateModel() {}

    public static void main(String[] arguments) throws IOException {
        Path genmodel = Path.of(arguments[0]).toRealPath();
        Path bundles = genmodel.getParent().getParent().getParent();
        Path scratch = Files.createTempDirectory("whitney-model");
        try {
            GenModel model = load(genmodel);
            generate(model, model.getModelDirectory(), GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, scratch, bundles);
            generate(model, model.getEditDirectory(), GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, scratch, bundles);
        } finally {
            for (Path path : walk(scratch).reversed()) {
                Files.delete(path);
            }
        }
    }

    private static GenModel load(Path genmodel) {
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        URI uri = URI.createFileURI(genmodel.toString());
        GenModel model =
                (GenModel) resources.getResource(uri, true).getContents().getFirst();
        model.reconcile();
        model.setCanGenerate(true);
        require(model.diagnose());
        return model;
    }

    private static void generate(GenModel model, String directory, String projectType, Path scratch, Path bundles)
            throws IOException {
        String bundle = URI.createURI(directory).segment(0);
        Path made = Files.createDirectories(scratch.resolve(bundle));
        EcorePlugin.getPlatformResourceMap().put(bundle, URI.createFileURI(made + "/"));
        Generator generator = new Generator();
        generator.setInput(model);
        require(generator.generate(model, projectType, new BasicMonitor()));
        publish(made, bundles.resolve(bundle));
    }

    private static void publish(Path made, Path bundle) throws IOException {
        Path sources = Files.createDirectories(bundle.resolve(SOURCES));
        Set<Path> current = new HashSet<>();
        for (Path file : files(made)) {
            Path name = made.relativize(file);
            boolean resource = name.startsWith("icons") || name.startsWith("plugin.properties");
            if (name.startsWith(SOURCES)) {
                current.add(update(file, bundle.resolve(name)));
            } else if (resource && !Files.exists(bundle.resolve(name))) {
                current.add(update(file, sources.resolve(name)));
            }
        }
        for (Path file : files(sources)) {
            if (!current.contains(file)) {
                Files.delete(file);
            }
        }
    }

    private static Path update(Path from, Path to) throws IOException {
        if (!Files.exists(to) || Files.mismatch(from, to) >= 0) {
            Files.createDirectories(to.getParent());
            Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
        }
        return to;
    }

    private static List<Path> files(Path folder) throws IOException {
        return walk(folder).stream().filter(Files::isRegularFile).toList();
    }

    private static List<Path> walk(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.toList();
        }
    }

    private static void require(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException("EMF cannot generate the model: " + diagnostic, diagnostic.getException());
        }
    }
}
