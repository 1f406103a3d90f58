package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.product.BuiltBundle.ALL;
import static org.whitneypic.product.BuiltBundle.PREFIX;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the built bundles may know of each other and of Eclipse, by their manifests and by their class files. */
class ArchitectureTest {

    /** A bundle uses only those before it. */
    private static final List<String> ORDER =
            Stream.of("""
                    launcher io mesh meshing engine mpi results render model model.edit simulation sources testkit api
                    sweep runs cli ui workbench editor views launch application
                    """.strip().split("\\s+")).map(name -> PREFIX + name).toList();

    private static final String UI_TESTS = PREFIX + "workbench.tests";
    private static final String ECLIPSE = "org\\.(eclipse|osgi)\\..*";
    private static final String WIDGETS = "org\\.eclipse\\.(swt|jface|ui|e4\\.ui|[a-z]+\\.ui).*";

    @Test
    void dependenciesRunOneWay() {
        assertEquals(new TreeSet<>(ORDER), ALL.keySet(), "every bundle has its place in the order");
        for (String name : ORDER) {
            List<String> earlier = ORDER.subList(0, ORDER.indexOf(name));
            used(ALL.get(name))
                    .forEach(other -> assertTrue(earlier.contains(other), name + " uses the later " + other));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"io", "mesh", "meshing", "engine", "mpi", "results", "render"})
    void theNumericalBundlesKnowNoEclipse(String name) {
        assertEquals(Set.of(), reached(name, ECLIPSE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cli", "api", "testkit", "sources", "launcher"})
    void whatRunsWithoutADisplayKnowsNoWidgets(String name) {
        assertEquals(Set.of(), reached(name, WIDGETS));
    }

    @Test
    void thoseRulesSeeWhatIsThere() {
        assertTrue(reached("simulation", ECLIPSE).contains("org.eclipse.emf.ecore.util"));
        assertTrue(reached("application", WIDGETS).contains("org.eclipse.swt.widgets"));
    }

    @Test
    void everyExportIsPublicByDesignOrMarkedAsInternal() {
        assertEquals(
                new TreeSet<>(PublicApiTest.PUBLIC),
                BuiltBundle.exports()
                        .filter(BuiltBundle.Clause::isPublic)
                        .map(BuiltBundle.Clause::name)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void aFriendIsABundleThatDependsOnTheExporter() {
        for (BuiltBundle bundle : ALL.values()) {
            for (BuiltBundle.Clause export : bundle.clauses("Export-Package")) {
                for (String friend :
                        export.settings().getOrDefault("x-friends", UI_TESTS).split(",")) {
                    assertTrue(
                            friend.equals(UI_TESTS)
                                    || ALL.containsKey(friend)
                                            && used(ALL.get(friend)).contains(bundle.name()),
                            friend + " is a stale friend of " + export.name());
                }
            }
        }
    }

    @Test
    void noPackageIsSplitBetweenBundles() {
        Set<String> seen = new TreeSet<>();
        ALL.values()
                .forEach(bundle -> packages(bundle).forEach(name -> {
                    assertFalse(seen.contains(name), name);
                    seen.add(name);
                }));
    }

    /** The bundles and packages with such a name that a bundle names, itself or through Whitney's other bundles. */
    private static Set<String> reached(String name, String pattern) {
        Set<String> bundles = new TreeSet<>(Set.of(PREFIX + name));
        for (String each : ORDER.reversed()) {
            if (bundles.contains(each)) {
                bundles.addAll(used(ALL.get(each)));
            }
        }
        return bundles.stream()
                .flatMap(each -> named(ALL.get(each)))
                .filter(found -> found.matches(pattern))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whitney's other bundles that one names, or a package of which it names. */
    private static List<String> used(BuiltBundle bundle) {
        Set<String> required = Set.copyOf(bundle.names("Require-Bundle"));
        Set<String> named = named(bundle).collect(Collectors.toSet());
        return ALL.values().stream()
                .filter(other -> other != bundle)
                .filter(other ->
                        required.contains(other.name()) || packages(other).anyMatch(named::contains))
                .map(BuiltBundle::name)
                .toList();
    }

    private static Stream<String> named(BuiltBundle bundle) {
        return Stream.of(bundle.names("Require-Bundle"), bundle.names("Import-Package"), bundle.usedPackages())
                .flatMap(names -> names.stream());
    }

    private static Stream<String> packages(BuiltBundle bundle) {
        return bundle.classes().stream().map(BuiltBundle::packageOf).distinct();
    }
}
