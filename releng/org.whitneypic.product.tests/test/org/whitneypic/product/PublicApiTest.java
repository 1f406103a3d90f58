package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The built product against {@code fixtures/public-api.txt}, which has a line for each signature that was ever
 * released. With {@code -Dwhitney.pin=true} new ones are added to that file. None is ever taken from it.
 */
class PublicApiTest {

    static final Set<String> PUBLIC = Set.of(
            "org.whitneypic.api",
            "org.whitneypic.model",
            "org.whitneypic.model.formula",
            "org.whitneypic.model.pic",
            "org.whitneypic.simulation.mesh",
            "org.whitneypic.simulation.source",
            "org.whitneypic.testkit");

    /** Not for new use, but plug-ins may have been built on them. */
    private static final Set<String> KEPT =
            Set.of("org.whitneypic.model", "org.whitneypic.model.file", "org.whitneypic.model.formula");

    /** The types in those that are API, since the model's attributes have them. */
    private static final Set<String> VALUES = Set.of(
            "org.whitneypic.model.SnapshotFormats",
            "org.whitneypic.model.formula.Formula",
            "org.whitneypic.model.formula.FormulaVector");

    private static final Path PINS =
            Path.of(System.getProperty("whitney.root"), "releng/org.whitneypic.product.tests/fixtures/public-api.txt");

    private static final SortedSet<String> BUILT = new TreeSet<>();
    private static final SortedSet<String> PINNED = new TreeSet<>();

    @BeforeAll
    static void readTheSignatures() throws Exception {
        List<URL> jars = new ArrayList<>();
        for (Path jar : BuiltBundle.jars()) {
            jars.add(jar.toUri().toURL());
        }
        try (var loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (BuiltBundle bundle : BuiltBundle.ALL.values()) {
                for (String name : bundle.classes()) {
                    String home = BuiltBundle.packageOf(name);
                    if (PUBLIC.contains(home) || KEPT.contains(home)) {
                        signatures(Class.forName(name, false, loader)).forEach(BUILT::add);
                    }
                }
            }
        }
        PINNED.addAll(Files.readAllLines(PINS));
        if (Boolean.getBoolean("whitney.pin")) {
            PINNED.addAll(BUILT);
            Files.write(PINS, PINNED);
        }
    }

    @Test
    void nothingThatWasReleasedIsRemovedOrChanged() {
        assertEquals("", missing(PINNED, BUILT), "programs and plug-ins rely on these. Put them back");
    }

    @Test
    void nothingBecomesPublicByAccident() {
        assertEquals(
                "",
                missing(publicLines().toList(), PINNED),
                "hide these, or raise their package's minor version and pin them with -Dwhitney.pin=true");
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        var typeName = Pattern.compile("[a-z]\\w*(?:\\.[a-z]\\w*)+\\.[A-Z]\\w*");
        List<String> leaks = publicLines()
                .filter(line -> typeName.matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(name -> !isApi(name) && !name.matches("(java|org\\.eclipse\\.emf)\\..*")))
                .toList();
        assertEquals(List.of(), leaks);
    }

    @Test
    void plugInsNeverHaveToImplementMore() {
        assertEquals(
                List.of("extensions", "read", "title"),
                BUILT.stream()
                        .filter(line -> line.matches("\\S+\\.(ParticleSource|MeshReader): public abstract .*\\(.*"))
                        .map(line -> line.replaceAll(".* (\\w+)\\(.*", "$1"))
                        .sorted()
                        .toList());
    }

    @Test
    void everyPublicPackageIsOfMajorVersionOne() {
        for (String name : PUBLIC) {
            assertTrue(versions(name).stream().anyMatch(version -> version.matches("1\\.\\d+\\.\\d+")), name);
        }
    }

    @Test
    void thePackagesThatHadVersionZeroKeepItToo() {
        for (String name : List.of("simulation.mesh", "simulation.source", "testkit")) {
            assertTrue(versions(BuiltBundle.PREFIX + name).contains("0.1.0"), name);
        }
    }

    private static List<String> versions(String packageName) {
        return BuiltBundle.exports()
                .filter(export -> export.name().equals(packageName))
                .map(export -> export.settings().getOrDefault("version", "0.0.0"))
                .toList();
    }

    private static Stream<String> publicLines() {
        return BUILT.stream().filter(line -> isApi(line.substring(0, line.indexOf(':'))));
    }

    private static boolean isApi(String type) {
        String home = BuiltBundle.packageOf(type);
        return KEPT.contains(home) ? VALUES.contains(type) : PUBLIC.contains(home);
    }

    private static String missing(Collection<String> wanted, Set<String> present) {
        return String.join(
                "\n", wanted.stream().filter(line -> !present.contains(line)).toList());
    }

    /** A line for the type, for each of its supertypes and for each of its members, if others can see them. */
    private static Stream<String> signatures(Class<?> type) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!isVisible(outer.getModifiers())) {
                return Stream.empty();
            }
        }
        String name = type.getName();
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(parent -> "is a " + parent.getTypeName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(member -> text(member).replace(name + ".", ""));
        return Stream.of(Stream.of(type.toGenericString().replace(" " + name, "")), supertypes, members)
                .flatMap(lines -> lines)
                .map(line -> name + ": " + line);
    }

    private static String text(Member member) {
        return switch (member) {
            case Field field -> field.toGenericString();
            case Method method -> method.toGenericString();
            case Constructor<?> constructor -> constructor.toGenericString();
            default -> throw new IllegalArgumentException(member.toString());
        };
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
