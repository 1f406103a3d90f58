package org.whitneypic.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.simulation.CourantLimit;
import org.whitneypic.simulation.MeshQuality;

/** Describes a mesh, for people and for scripts. */
record MeshReport(Mesh mesh, MeshQuality quality, Optional<CourantLimit> limit) {
    private static final List<String> SHAPES = List.of("vertices", "edges", "triangles", "tetrahedra");

    String text() {
        int dimension = mesh.dimension();
        DoubleSummaryStatistics lengths = edgeLengths();
        List<String> lines = new ArrayList<>(List.of(
                line("Cells", mesh.cellCount() + " " + SHAPES.get(dimension)),
                line("Vertices", Integer.toString(mesh.vertexCount())),
                line("Edges", mesh.edgeCount() + ", of length " + range(lengths.getMin(), lengths.getMax())),
                line("Boundary", mesh.boundaryFacetCount() + " " + SHAPES.get(dimension - 1)),
                line(dimension == 2 ? "Area" : "Volume", Figures.of(mesh.measure())),
                line("Extent", extent())));
        lines.add(line(
                "Quality",
                "least " + brief(quality.least()) + ", mean " + brief(quality.mean()) + "; smallest angle "
                        + brief(quality.smallestAngle()) + " degrees"));
        lines.add(line(
                "",
                "cells in each tenth from 0 (flat) to 1 (regular): "
                        + quality.histogram().stream().map(String::valueOf).collect(Collectors.joining(" "))));
        lines.add(line("", "the worst is " + describe(quality.worst().getFirst().number())));
        limit.ifPresent(known -> lines.add(line(
                "Courant",
                brief(known.secondsPerMetre()) + " s in vacuum if the unit is 1 m, set by " + describe(known.cell()))));
        String label = "Groups";
        for (Group group : mesh.groups()) {
            lines.add(line(label, group.name() + ": " + group.size() + " " + SHAPES.get(group.dimension())));
            label = "";
        }
        if (mesh.groups().isEmpty()) {
            lines.add(line(label, "none"));
        }
        return String.join(System.lineSeparator(), lines);
    }

    /** Pure ASCII, so that it is valid JSON in whatever encoding standard output has. */
    String json() {
        var json = new JsonObject();
        json.addProperty("dimension", mesh.dimension());
        json.addProperty("vertices", mesh.vertexCount());
        json.addProperty("edges", mesh.edgeCount());
        json.addProperty("cells", mesh.cellCount());
        json.addProperty("boundary_facets", mesh.boundaryFacetCount());
        json.addProperty("measure", mesh.measure());
        var groups = new JsonArray();
        for (Group group : mesh.groups()) {
            var entry = new JsonObject();
            entry.addProperty("name", group.name());
            entry.addProperty("dimension", group.dimension());
            entry.addProperty("size", group.size());
            groups.add(entry);
        }
        json.add("groups", groups);
        DoubleSummaryStatistics lengths = edgeLengths();
        json.addProperty("shortest_edge", lengths.getMin());
        json.addProperty("longest_edge", lengths.getMax());
        json.add("min", array(mesh.bounds().min()));
        json.add("max", array(mesh.bounds().max()));
        addQuality(json);
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(json)
                .chars()
                .mapToObj(c -> c < 0x80
                        ? Character.toString(c)
                        : "\\u" + HexFormat.of().toHexDigits((char) c))
                .collect(Collectors.joining());
    }

    private void addQuality(JsonObject json) {
        json.addProperty("least_quality", quality.least());
        json.addProperty("mean_quality", quality.mean());
        json.addProperty("smallest_angle", quality.smallestAngle());
        var histogram = new JsonArray();
        quality.histogram().forEach(histogram::add);
        json.add("quality_histogram", histogram);
        var worst = new JsonArray();
        for (MeshQuality.Cell cell : quality.worst()) {
            JsonObject entry = cell(cell.number());
            entry.addProperty("quality", cell.quality());
            worst.add(entry);
        }
        json.add("worst_cells", worst);
        limit.ifPresent(known -> {
            json.addProperty("courant_limit", known.secondsPerMetre());
            json.add("courant_cell", cell(known.cell()));
        });
    }

    private JsonObject cell(int number) {
        var entry = new JsonObject();
        entry.addProperty("cell", number);
        entry.add("centre", array(mesh.centroid(number)));
        return entry;
    }

    private String describe(int cell) {
        return "cell " + cell + " at " + mesh.centroid(cell).describe(mesh.dimension());
    }

    private static String brief(double value) {
        return Figures.of(value, new MathContext(3));
    }

    private static JsonArray array(Vec3 point) {
        var array = new JsonArray();
        IntStream.range(0, 3).forEach(axis -> array.add(point.get(axis)));
        return array;
    }

    private DoubleSummaryStatistics edgeLengths() {
        return IntStream.range(0, mesh.edgeCount())
                .mapToDouble(edge -> mesh.position(mesh.edgeVertex(edge, 1))
                        .minus(mesh.position(mesh.edgeVertex(edge, 0)))
                        .norm())
                .summaryStatistics();
    }

    private String extent() {
        return IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> "xyz".charAt(axis) + " "
                        + range(
                                mesh.bounds().min().get(axis),
                                mesh.bounds().max().get(axis)))
                .collect(Collectors.joining(", "));
    }

    private static String line(String label, String value) {
        return label + " ".repeat(10 - label.length()) + value;
    }

    private static String range(double from, double to) {
        return Figures.of(from, new MathContext(4)) + " to " + Figures.of(to, new MathContext(4));
    }
}
