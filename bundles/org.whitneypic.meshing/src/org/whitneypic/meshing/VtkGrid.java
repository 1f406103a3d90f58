package org.whitneypic.meshing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Vec3;

/**
 * The arrays of a VTK grid, or of one piece of it. VTK has no groups, so they come from cell data: each array
 * "group:NAME" marks the members of one, or else the first array with a customary name holds their numbers.
 */
final class VtkGrid {
    static final String GROUP = "group:";
    static final int VERTEX = 1;
    static final int LINE = 3;
    static final int POLYLINE = 4;
    static final int TRIANGLE = 5;
    static final int STRIP = 6;
    static final int POLYGON = 7;
    static final int TETRAHEDRON = 10;

    private static final Pattern NUMBERS = Pattern.compile(
            "(?i)(gmsh:physical|netgen:index|\\w+:ref|name_to_read|(cell|mesh)?[ _]?(entity|material|mat|region"
                    + "|marker|tag|label|(sub)?domain|boundary|attribute|group|block)[ _]?(id)?s?)");

    double[] points = {};
    double[] connectivity = {};

    /** Where each cell's nodes end in the connectivity. */
    double[] ends = {};

    double[] types = {};
    Place place;
    private final Allowance allowance;
    private final Map<String, int[]> groups = new LinkedHashMap<>();
    private double[] numbers = {};

    VtkGrid(OpenMeshFile input) {
        this.place = input.place();
        this.allowance = input.allowance();
    }

    boolean wants(String cellArray) {
        return cellArray.startsWith(GROUP)
                || (numbers.length == 0 && NUMBERS.matcher(cellArray).matches());
    }

    /** Takes an array of cell data that it wants. */
    void put(String name, double[] values, Place at) throws InputException {
        if (values.length != types.length) {
            throw Values.damaged(
                    at,
                    Suggestions.quote(name) + " does not have one value for each of the " + types.length + " cells");
        }
        if (name.startsWith(GROUP)) {
            int[] members = IntStream.range(0, values.length)
                    .filter(cell -> values[cell] != 0)
                    .toArray();
            allowance.spend(members.length, at);
            groups.put(name.substring(GROUP.length()), members);
        } else if (Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
            numbers = values;
        }
    }

    /** Makes one mesh of a file's pieces, which are joined where their points coincide. */
    static LoadedMesh build(List<VtkGrid> pieces, OpenMeshFile input) throws InputException {
        var draft = new MeshDraft(input);
        Map<Vec3, Long> known = new HashMap<>();
        long next = 0;
        for (VtkGrid piece : pieces) {
            long[] tags = new long[piece.points.length / 3];
            for (int i = 0; i < tags.length; i++, next++) {
                var point = new Vec3(piece.points[3 * i], piece.points[3 * i + 1], piece.points[3 * i + 2]);
                tags[i] = pieces.size() == 1 ? next : known.merge(point.plus(Vec3.ZERO), next, Math::min);
                draft.addNode(tags[i], point, piece.place);
            }
            piece.addCells(tags, draft);
        }
        return draft.build();
    }

    private void addCells(long[] tags, MeshDraft draft) throws InputException {
        if (ends.length != types.length) {
            throw Values.damaged(place, "there are " + types.length + " types for " + ends.length + " cells");
        }
        for (int cell = 0; cell < types.length; cell++) {
            long number = numbers.length == types.length && groups.isEmpty() ? (long) numbers[cell] : 0;
            for (Element element : elements(cell, tags)) {
                draft.add(element, number == -1 ? 0 : number);
            }
        }
        for (Map.Entry<String, int[]> group : groups.entrySet()) {
            for (int cell : group.getValue()) {
                for (Element element : cell < types.length ? elements(cell, tags) : List.<Element>of()) {
                    allowance.spend(element.nodes().length, place);
                    draft.addToGroup(element, group.getKey());
                }
            }
        }
    }

    /** A cell as one element, or as several if it is a strip or a chain of lines. */
    private List<Element> elements(int cell, long[] tags) throws InputException {
        long[] nodes = nodes(cell, tags);
        int type = (int) types[cell];
        if (type == STRIP || type == POLYLINE) {
            int corners = type == STRIP ? 3 : 2;
            return IntStream.rangeClosed(corners, nodes.length)
                    .mapToObj(end -> new Element(
                            Shape.simplex(corners - 1), Arrays.copyOfRange(nodes, end - corners, end), place))
                    .toList();
        }
        return type == 0 ? List.of() : List.of(Element.of(shape(type, nodes.length), nodes, place));
    }

    private long[] nodes(int cell, long[] tags) throws InputException {
        int start = cell == 0 ? 0 : (int) ends[cell - 1];
        int end = (int) ends[cell];
        if (end < start || end > connectivity.length) {
            throw Values.damaged(place, "the nodes of cell " + cell + " lie outside the list of nodes");
        }
        long[] nodes = new long[end - start];
        for (int k = 0; k < nodes.length; k++) {
            double point = connectivity[start + k];
            if (!(point >= 0 && point < tags.length)) {
                throw Values.damaged(
                        place, "cell " + cell + " uses point " + (long) point + ", but there are only " + tags.length);
            }
            nodes[k] = tags[(int) point];
        }
        return nodes;
    }

    private Shape shape(int type, int nodes) throws InputException {
        return switch (type) {
            case VERTEX, 2 -> Shape.POINT;
            case LINE, 21, 35, 68, 75 -> Shape.LINE;
            case TRIANGLE, 22, 34, 69, 76 -> Shape.TRIANGLE;
            case TETRAHEDRON, 24, 71, 78 -> Shape.TETRAHEDRON;
            case POLYGON -> nodes == 3 ? Shape.TRIANGLE : nodes == 4 ? Shape.QUADRILATERAL : Shape.POLYGON;
            case 36 -> Shape.POLYGON;
            case 8, 9, 23, 28, 30, 70, 77 -> Shape.QUADRILATERAL;
            case 11, 12, 25, 29, 33, 72, 79 -> Shape.HEXAHEDRON;
            case 13, 15, 16, 26, 31, 32, 73, 80 -> Shape.PRISM;
            case 14, 27, 37, 74, 81 -> Shape.PYRAMID;
            case 41, 42 -> Shape.POLYHEDRON;
            default -> throw Values.unknownType(place, Integer.toString(type));
        };
    }
}
