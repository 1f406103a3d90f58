package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.AbaqusPart.Entry;
import org.whitneypic.meshing.AbaqusPart.Listing;

/** Puts the instances of an Abaqus file in their places, and turns their sets and surfaces into groups. */
final class AbaqusAssembly {
    private static final int DEEPEST = 100;

    /** Abaqus numbers nodes below this, so each instance gets such a span of tags. */
    private static final long SPAN = 10_000_000_000L;

    /** The corner opposite the faces S1, S2 and so on, of a triangle and of a tetrahedron. */
    private static final int[][] OPPOSITE = {{2, 0, 1}, {3, 2, 0, 1}};

    /** A part that is shifted and then turned. */
    static final class Instance {
        final String name;
        final AbaqusPart part;
        Vec3 shift = Vec3.ZERO;
        Frame turn = Frame.GLOBAL;
        private final NavigableMap<Long, Element> placed = new TreeMap<>();
        private final Map<String, Set<Element>> sets = new HashMap<>();

        Instance(String name, AbaqusPart part) {
            this.name = name;
            this.part = part;
        }
    }

    private final Map<String, Instance> instances = new LinkedHashMap<>();
    private final Instance top = new Instance("", new AbaqusPart());
    private final Map<List<Long>, Integer> sharers = new HashMap<>();
    private final OpenMeshFile input;
    private long nodes;
    private int highest;

    AbaqusAssembly(OpenMeshFile input) {
        this.input = input;
    }

    /** What is defined outside all parts and instances. */
    AbaqusPart top() {
        return top.part;
    }

    boolean hasInstances() {
        return !instances.isEmpty();
    }

    Instance add(String name, AbaqusPart part, Place place) throws InputException {
        nodes += part.nodes.size() + part.elements.size();
        if (nodes > MeshBuilder.LIMIT) {
            throw new InputException(
                    place,
                    "the instances have more than " + MeshBuilder.LIMIT + " nodes and elements. Coarsen the mesh.");
        }
        input.allowance().spend(part.size(), place);
        var instance = new Instance(name, part.copy());
        if (instances.put(AbaqusKeyword.key(name), instance) != null) {
            throw new InputException(place, "there are two instances " + Suggestions.quote(name) + ". Rename one.");
        }
        return instance;
    }

    LoadedMesh build() throws InputException {
        var draft = new MeshDraft(input);
        List<Instance> all =
                Stream.concat(Stream.of(top), instances.values().stream()).toList();
        for (int i = 0; i < all.size(); i++) {
            place(all.get(i), i * SPAN, draft);
        }
        for (Instance instance : all) {
            String prefix = instances.size() > 1 && !instance.name.isEmpty() ? instance.name + "." : "";
            for (Listing set : instance.part.sets.values()) {
                if (!set.hidden()) {
                    members(instance, set, 0).forEach(element -> draft.addToGroup(element, prefix + set.name()));
                }
            }
            for (Listing surface : instance.part.surfaces.values()) {
                faces(instance, surface).forEach(face -> draft.addToGroup(face, prefix + surface.name()));
            }
        }
        return draft.build();
    }

    private static void place(Instance instance, long offset, MeshDraft draft) throws InputException {
        Set<Long> numbers = new HashSet<>();
        for (AbaqusPart.Node node : instance.part.nodes) {
            numbers.add(node.number());
            draft.addNode(
                    offset + node.number(), instance.turn.global(node.position().plus(instance.shift)), node.place());
        }
        for (Element element : instance.part.elements.values()) {
            for (long tag : element.shape() == Shape.POINT ? new long[0] : element.nodes()) {
                if (!numbers.contains(tag)) {
                    throw Values.missingNode(element.place(), tag);
                }
            }
        }
        instance.part.elements.forEach((number, element) -> {
            Element placed = offset == 0
                    ? element
                    : new Element(
                            element.shape(),
                            Arrays.stream(element.nodes())
                                    .map(tag -> offset + tag)
                                    .toArray(),
                            element.place());
            instance.placed.put(number, placed);
            draft.add(placed);
        });
    }

    private Set<Element> members(Instance scope, Listing set, int depth) throws InputException {
        Set<Element> members = scope.sets.get(set.name());
        if (members == null) {
            members = new LinkedHashSet<>();
            for (Entry entry : set.entries()) {
                members.addAll(elements(scope, entry, depth));
            }
            scope.sets.put(set.name(), members);
        }
        return members;
    }

    private Collection<Element> elements(Instance scope, Entry entry, int depth) throws InputException {
        return switch (entry.member()) {
            case AbaqusPart.Numbers(String instance, long first, long last, long step) -> {
                Map<Long, Element> range =
                        instance(scope, instance, entry).placed.subMap(first, true, last, true);
                input.allowance().spend(range.size(), entry.place());
                yield range.entrySet().stream()
                        .filter(numbered -> (numbered.getKey() - first) % step == 0)
                        .map(Map.Entry::getValue)
                        .toList();
            }
            case AbaqusPart.Name(String instance, String name) -> {
                Collection<Element> named = named(instance(scope, instance, entry), name, entry, depth);
                input.allowance().spend(named.size(), entry.place());
                yield named;
            }
        };
    }

    private Collection<Element> named(Instance scope, String name, Entry entry, int depth) throws InputException {
        if (depth == DEEPEST) {
            throw new InputException(
                    entry.place(),
                    "the set " + Suggestions.quote(name) + " is defined through itself. List its elements.");
        }
        Listing set = scope.part.sets.get(AbaqusKeyword.key(name));
        if (set != null) {
            return members(scope, set, depth + 1);
        }
        if (name.matches("\\d{1,18}") && scope.placed.get(Long.valueOf(name)) instanceof Element element) {
            return List.of(element);
        }
        String[] parts = name.split("\\.", 2);
        if (parts.length == 2) {
            return named(instance(scope, parts[0], entry), parts[1], entry, depth + 1);
        }
        throw new InputException(
                entry.place(),
                "there is no element or set " + Suggestions.quote(name) + ". "
                        + Suggestions.remedy(
                                name,
                                scope.part.sets.values().stream()
                                        .map(Listing::name)
                                        .toList()));
    }

    private Instance instance(Instance scope, String name, Entry entry) throws InputException {
        Instance instance = name.isEmpty() ? scope : instances.get(AbaqusKeyword.key(name));
        if (instance == null) {
            throw new InputException(
                    entry.place(),
                    "there is no instance " + Suggestions.quote(name) + ". "
                            + Suggestions.remedy(
                                    name,
                                    instances.values().stream()
                                            .map(known -> known.name)
                                            .toList()));
        }
        return instance;
    }

    /** Cells with no label of a face give the faces that they do not share with any other. */
    private List<Element> faces(Instance scope, Listing surface) throws InputException {
        List<Element> faces = new ArrayList<>();
        Set<Map.Entry<AbaqusPart.Member, String>> seen = new HashSet<>();
        for (Entry entry : surface.entries()) {
            if (!seen.add(Map.entry(entry.member(), entry.face()))) {
                continue;
            }
            for (Element element : elements(scope, entry, 0)) {
                int dimension = element.shape().dimension();
                if (!element.shape().isSimplex() || dimension == 0) {
                    continue;
                }
                if (dimension == 1
                        || entry.face().matches("SPOS|SNEG")
                        || (entry.face().isEmpty() && dimension < meshDimension())) {
                    faces.add(element);
                } else if (entry.face().isEmpty()) {
                    sides(element)
                            .filter(side -> sharers().getOrDefault(corners(side), 0) == 1)
                            .forEach(faces::add);
                } else if (entry.face().matches("[SE][1-" + (dimension + 1) + "]")) {
                    faces.add(element.side(OPPOSITE[dimension - 2][entry.face().charAt(1) - '1']));
                } else {
                    throw InputException.unexpected(
                            "a face from S1 to S" + (dimension + 1), entry.face(), entry.place());
                }
            }
        }
        return faces;
    }

    private int meshDimension() {
        if (highest == 0) {
            highest = allElements()
                    .mapToInt(element -> element.shape().dimension())
                    .max()
                    .orElse(0);
        }
        return highest;
    }

    /** How many cells each facet has. */
    private Map<List<Long>, Integer> sharers() {
        if (sharers.isEmpty()) {
            allElements()
                    .filter(element -> element.shape() == Shape.simplex(meshDimension()))
                    .flatMap(AbaqusAssembly::sides)
                    .forEach(side -> sharers.merge(corners(side), 1, Integer::sum));
        }
        return sharers;
    }

    private Stream<Element> allElements() {
        return Stream.concat(Stream.of(top), instances.values().stream())
                .flatMap(instance -> instance.placed.values().stream());
    }

    private static Stream<Element> sides(Element cell) {
        return IntStream.rangeClosed(0, cell.shape().dimension()).mapToObj(cell::side);
    }

    private static List<Long> corners(Element side) {
        return Arrays.stream(side.nodes()).sorted().boxed().toList();
    }
}
