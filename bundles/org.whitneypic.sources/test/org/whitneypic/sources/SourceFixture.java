package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.loading.CaseSources;
import org.whitneypic.simulation.loading.Stage;
import org.whitneypic.simulation.loading.Survey;

/** Loads the built-in sources through their real declarations, on any mesh. */
abstract class SourceFixture {

    /** The electron's rest energy in eV. */
    static final double REST = Constants.ME * Constants.C * Constants.C / Constants.QE;

    @TempDir
    Path folder;

    Mesh mesh = Grids.rectangle(8, 8, 1, 1);
    long seed = 1;
    List<Survey> surveys;
    List<Problem> warnings;

    /** A loaded particle. */
    record Loaded(int cell, Vec3 position, Vec3 velocity, double weight) {}

    static SourceCatalog catalog() throws IOException {
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
        for (String bundle : List.of("org.whitneypic.simulation", "org.whitneypic.sources")) {
            try (InputStream xml = Files.newInputStream(Path.of("..", bundle, "plugin.xml"))) {
                registry.addContribution(
                        xml, ContributorFactorySimple.createContributor(bundle), false, bundle, null, null);
            }
        }
        return new SourceCatalog(registry);
    }

    /** A source element, from names and values in turn. */
    static String source(String type, Object... parameters) {
        var xml = new StringBuilder("<source type='" + type + "'>");
        for (int k = 0; k < parameters.length; k += 2) {
            xml.append("<parameter name='" + parameters[k] + "' value='" + parameters[k + 1] + "'/>");
        }
        return xml + "</source>";
    }

    /** A case with a species of electrons for each text of sources, named s0, s1 and so on. */
    CaseFile caseOf(String... sources) throws InputException {
        String species = IntStream.range(0, sources.length)
                .mapToObj(k -> "<species name='s" + k + "' charge='-qe' mass='me'>" + sources[k] + "</species>")
                .collect(Collectors.joining());
        String text = """
                <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="t">
                <mesh xsi:type="pic:MeshFile" path="mesh.msh"/>%s<run name="r" steps="20"/></pic:Case>""";
        return CaseFile.parse(text.formatted(species), folder.resolve("case.wpic"));
    }

    /** The particles of each species. */
    List<List<Loaded>> loadAll(String... sources) throws InputException, IOException {
        CaseFile file = caseOf(sources);
        List<Species> species = file.root().getSpecies().stream()
                .map(each -> new Species(each.getName(), -Constants.QE, Constants.ME, true))
                .toList();
        var stage = new Stage(
                file,
                Scope.of(Map.of()),
                new Filling(new Device(mesh, List.of())),
                new Locator(mesh),
                seed,
                new NullProgressMonitor());
        var all = new CaseSources(stage, catalog(), species);
        surveys = all.survey();
        List<List<Loaded>> loaded = Stream.<List<Loaded>>generate(ArrayList::new)
                .limit(sources.length)
                .toList();
        all.load(number -> (cell, barycentric, velocity, weight) ->
                loaded.get(number).add(new Loaded(cell, mesh.position(cell, barycentric), velocity, weight)));
        warnings = all.warnings();
        return loaded;
    }

    List<Loaded> load(String type, Object... parameters) throws InputException, IOException {
        return loadAll(source(type, parameters)).getFirst();
    }

    void assertRefused(String cause, String type, Object... parameters) {
        String message =
                assertThrows(InputException.class, () -> load(type, parameters)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    /** Holds a weighted mean to theory, within 4.5 standard errors of the sample. */
    static void assertMean(double expected, List<Loaded> particles, ToDoubleFunction<Loaded> quantity) {
        assertMean(expected, particles, quantity, 4.5);
    }

    /** The same, within a number of the standard errors that a random sample would have. */
    static void assertMean(double expected, List<Loaded> particles, ToDoubleFunction<Loaded> quantity, double errors) {
        double total = particles.stream().mapToDouble(Loaded::weight).sum();
        double mean = particles.stream()
                .mapToDouble(p -> p.weight() / total * quantity.applyAsDouble(p))
                .sum();
        double variance = particles.stream()
                .mapToDouble(p -> Math.pow(p.weight() / total * (quantity.applyAsDouble(p) - mean), 2))
                .sum();
        assertEquals(expected, mean, errors * Math.sqrt(variance));
    }

    /** γ − 1, without cancellation at low speed. */
    static double kinetic(Loaded particle) {
        double beta = particle.velocity().norm() / Constants.C;
        return Math.expm1(-0.5 * Math.log1p(-beta * beta));
    }

    /**
     * The mean of (γ − 1)^power over exp(−γ/θ) in a momentum space of two or three dimensions, by the midpoint rule in
     * s, where γ − 1 = θ s².
     */
    static double moment(double theta, int dimensions, int power) {
        double sum = 0;
        double norm = 0;
        for (double s = 0.0005; s < 8; s += 0.001) {
            double kinetic = theta * s * s;
            double density =
                    (1 + kinetic) * Math.pow(kinetic * (2 + kinetic), dimensions / 2.0 - 1) * s * Math.exp(-s * s);
            sum += density * Math.pow(kinetic, power);
            norm += density;
        }
        return sum / norm;
    }
}
