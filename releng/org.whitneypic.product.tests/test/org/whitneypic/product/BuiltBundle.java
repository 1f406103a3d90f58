package org.whitneypic.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One of Whitney's bundles, as its jar in the built product has it.
 *
 * @param classes the binary names of its own
 * @param usedPackages those that its class files name
 */
record BuiltBundle(Attributes headers, List<String> classes, Set<String> usedPackages) {

    static final String PREFIX = "org.whitneypic.";

    /** Those that hold code, by symbolic name. */
    static final Map<String, BuiltBundle> ALL = readAll();

    /** One entry of a manifest's header: a name, with its attributes and directives. */
    record Clause(String name, Map<String, String> settings) {
        boolean isPublic() {
            return !settings.containsKey("x-friends") && !"true".equals(settings.get("x-internal"));
        }
    }

    /** The jars of the built product. */
    static List<Path> jars() {
        try (Stream<Path> files = Files.list(plugins())) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path plugins() throws IOException {
        return Path.of(System.getProperty("whitney.command")).toRealPath().resolveSibling("plugins");
    }

    /** The exports of all bundles. */
    static Stream<Clause> exports() {
        return ALL.values().stream().flatMap(bundle -> bundle.clauses("Export-Package").stream());
    }

    static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.'));
    }

    String name() {
        return names("Bundle-SymbolicName").getFirst();
    }

    List<String> names(String header) {
        return clauses(header).stream().map(Clause::name).toList();
    }

    List<Clause> clauses(String header) {
        List<Clause> clauses = new ArrayList<>();
        for (String clause : split((String) headers.getOrDefault(new Attributes.Name(header), ""), ',')) {
            List<String> parts = split(clause, ';');
            Map<String, String> settings = new HashMap<>();
            for (String part : parts.subList(1, parts.size())) {
                String[] pair = part.split(":?=", 2);
                settings.put(pair[0], pair[1].replaceAll("[\" ]", ""));
            }
            clauses.add(new Clause(parts.getFirst(), settings));
        }
        return clauses;
    }

    /** At the separators that stand outside quotes. */
    private static List<String> split(String text, char separator) {
        return Pattern.compile("(?:[^\"" + separator + "]++|\"[^\"]*+\")++")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .map(String::strip)
                .toList();
    }

    private static Map<String, BuiltBundle> readAll() {
        Map<String, BuiltBundle> all = new TreeMap<>();
        jars().stream()
                .filter(jar -> jar.getFileName().toString().startsWith(PREFIX))
                .map(BuiltBundle::read)
                .filter(bundle -> !bundle.classes().isEmpty())
                .forEach(bundle -> all.put(bundle.name(), bundle));
        return all;
    }

    private static BuiltBundle read(Path file) {
        // Matches a class both where it stands alone and in a descriptor.
        var type = Pattern.compile("(?:^|L)([a-z]+(?:/[a-z]\\w*)+)/[A-Z]");
        List<String> classes = new ArrayList<>();
        Set<String> used = new TreeSet<>();
        try (var jar = new JarFile(file.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    var model = ClassFile.of().parse(jar.getInputStream(entry).readAllBytes());
                    classes.add(model.thisClass().asInternalName().replace('/', '.'));
                    for (PoolEntry constant : model.constantPool()) {
                        if (constant instanceof Utf8Entry text) {
                            type.matcher(text.stringValue())
                                    .results()
                                    .forEach(found -> used.add(found.group(1).replace('/', '.')));
                        }
                    }
                }
            }
            return new BuiltBundle(jar.getManifest().getMainAttributes(), classes, used);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
