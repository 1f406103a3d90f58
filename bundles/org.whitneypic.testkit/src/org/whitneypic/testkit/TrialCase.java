package org.whitneypic.testkit;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The case file of a trial, as it is being put together. */
final class TrialCase {

    private static final List<String> SIDES = List.of("left", "right", "bottom", "top", "back", "front");

    private final String type;
    private final Map<String, String> species = new LinkedHashMap<>();
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> boundaries = new LinkedHashMap<>();
    private final Set<String> periodic = new HashSet<>();
    private final Map<String, String> run =
            new LinkedHashMap<>(Map.of("name", "trial", "steps", "10", "diagnosticsEvery", "1", "formats", ""));
    private final StringBuilder more = new StringBuilder();

    TrialCase(String type) {
        this.type = type;
        species("electron", "-qe", "me");
    }

    String type() {
        return type;
    }

    /** The name of the column of the charge that the source has emitted. */
    String emittedColumn() {
        return species.get("name") + "." + type + ".emitted";
    }

    void species(String name, String charge, String mass) {
        species.putAll(Map.of("name", name, "charge", charge, "mass", mass));
    }

    void parameter(String name, String value) {
        parameters.put(name, value);
    }

    void boundary(String side, String attribute, String value) {
        boundaries
                .computeIfAbsent(side, _ -> new LinkedHashMap<>(Map.of("group", side)))
                .put(attribute, value);
    }

    void periodic(String side, String partner) {
        periodic.addAll(List.of(side, partner));
        add(tag("periodic", Map.of("group", side, "partner", partner)) + "/>");
    }

    void setting(String name, String value) {
        run.put(name, value);
    }

    void add(String xml) {
        more.append(xml).append('\n');
    }

    /** Its text. The source's species comes first, and every wall is named, so that it has a column. */
    String xml(Path mesh, int dimension) {
        var xml = new StringBuilder("<pic:Case xmlns:pic='urn:whitney:case:1' name='trial'"
                + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>\n");
        xml.append(tag("mesh", Map.of("xsi:type", "pic:MeshFile", "path", mesh.toString())) + "/>\n");
        Map<String, Map<String, String>> walls = new LinkedHashMap<>();
        SIDES.stream()
                .limit(2L * dimension)
                .filter(side -> !periodic.contains(side))
                .forEach(side -> walls.put(side, Map.of("group", side)));
        walls.putAll(boundaries);
        walls.values().forEach(wall -> xml.append(tag("boundary", wall) + "/>\n"));
        xml.append(tag("species", species) + ">" + tag("source", Map.of("type", type)) + ">\n");
        parameters.forEach(
                (name, value) -> xml.append(tag("parameter", Map.of("name", name, "value", value)) + "/>\n"));
        return xml + "</source></species>\n" + tag("run", run) + "/>\n" + more + "</pic:Case>\n";
    }

    /** A tag without its end. */
    private static String tag(String name, Map<String, String> attributes) {
        var tag = new StringBuilder("<" + name);
        attributes.forEach((key, value) -> tag.append(" " + key + "='" + escaped(value) + "'"));
        return tag.toString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("'", "&apos;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;");
    }
}
