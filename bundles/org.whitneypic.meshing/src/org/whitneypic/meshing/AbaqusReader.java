package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.AbaqusPart.Entry;

/** Reads the mesh of an Abaqus or CalculiX input file. Element sets and surfaces are the groups. */
final class AbaqusReader {
    /** Takes the data lines of a keyword. */
    @FunctionalInterface
    private interface Data {
        void read(List<String> fields, boolean continues, Place place) throws InputException;
    }

    private static final Data IGNORED = (_, _, _) -> {};

    private final OpenMeshFile input;
    private final AbaqusAssembly assembly;
    private final Map<String, AbaqusPart> parts = new LinkedHashMap<>();
    private final List<String> unfinished = new ArrayList<>();
    private AbaqusPart part;
    private Frame system = Frame.GLOBAL;
    private Data data = IGNORED;

    private AbaqusReader(OpenMeshFile input) {
        this.input = input;
        this.assembly = new AbaqusAssembly(input);
        this.part = assembly.top();
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        var reader = new AbaqusReader(input);
        reader.readLines(input.scanner());
        reader.finishData(input.scanner().place());
        if (reader.part != reader.assembly.top()) {
            throw input.scanner().cutOff();
        }
        if (!reader.assembly.hasInstances()) {
            for (Map.Entry<String, AbaqusPart> part : reader.parts.entrySet()) {
                reader.assembly.add(part.getKey(), part.getValue(), input.place());
            }
        }
        return reader.assembly.build();
    }

    private void readLines(ByteScanner in) throws InputException {
        while (in.nextLine()) {
            String line = in.text().trim();
            Place place = in.place();
            if (line.isEmpty() || line.startsWith("**")) {
                continue;
            }
            if (!line.startsWith("*")) {
                data.read(AbaqusKeyword.fields(line), line.endsWith(","), place);
                continue;
            }
            var whole = new StringBuilder(line);
            while (whole.charAt(whole.length() - 1) == ','
                    && in.hasWord()
                    && Character.isLetter(in.peek(1)[0])
                    && in.nextLine()) {
                whole.append(in.text().trim());
            }
            var keyword = AbaqusKeyword.parse(whole.toString(), place);
            boolean includes = keyword.name().equals("INCLUDE");
            if (!includes) {
                finishData(place);
                data = begin(keyword);
            }
            if (includes || (data != IGNORED && keyword.has("INPUT"))) {
                input.include(keyword.required("INPUT"), place, this::readLines);
            }
        }
    }

    private void finishData(Place place) throws InputException {
        if (!unfinished.isEmpty()) {
            data.read(List.of(), false, place);
        }
    }

    private Data begin(AbaqusKeyword keyword) throws InputException {
        return switch (keyword.name()) {
            case "NODE" -> nodes(keyword);
            case "ELEMENT" -> elements(keyword);
            case "ELSET" -> set(keyword);
            case "SURFACE" -> surface(keyword);
            case "SYSTEM" -> system();
            case "INSTANCE" -> instance(keyword);
            case "PART" -> {
                part = new AbaqusPart();
                parts.put(AbaqusKeyword.key(keyword.required("NAME")), part);
                yield IGNORED;
            }
            case "ENDPART", "ENDINSTANCE" -> {
                part = assembly.top();
                system = Frame.GLOBAL;
                yield IGNORED;
            }
            case "NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY" ->
                throw new InputException(
                        keyword.place(),
                        "a mesh that *" + keyword.name()
                                + " generates cannot be read. Import the file into Abaqus/CAE and write it again,"
                                + " which lists every node and element.");
            default -> IGNORED;
        };
    }

    private Data nodes(AbaqusKeyword keyword) {
        var kind = Frame.Kind.lettered(
                AbaqusKeyword.key(keyword.optional("SYSTEM") + "R").charAt(0));
        return (fields, _, place) -> {
            if (!fields.isEmpty()) {
                Vec3 given = point(fields, 1, place);
                Vec3 local = kind.rectangular(
                        kind == Frame.Kind.SPHERICAL ? new Vec3(given.x(), 90 - given.z(), given.y()) : given);
                part.nodes.add(
                        new AbaqusPart.Node(Values.whole(fields.getFirst(), place), system.global(local), place));
            }
        };
    }

    private Data elements(AbaqusKeyword keyword) throws InputException {
        AbaqusType type = AbaqusType.named(keyword.required("TYPE"), keyword.place());
        String set = keyword.optional("ELSET");
        List<Entry> members = set.isEmpty() ? new ArrayList<>() : AbaqusPart.entries(part.sets, set, false);
        return (fields, continues, place) -> {
            unfinished.addAll(fields);
            if (!unfinished.isEmpty() && (!continues || unfinished.size() > type.nodes())) {
                long number = Values.whole(unfinished.getFirst(), place);
                if (part.elements.put(number, type.on(unfinished.subList(1, unfinished.size()), place)) != null) {
                    throw new InputException(
                            place, "element " + number + " is listed twice. Give each its own number.");
                }
                members.add(new Entry(new AbaqusPart.Numbers("", number, number, 1), "", place));
                unfinished.clear();
            }
        };
    }

    private Data set(AbaqusKeyword keyword) throws InputException {
        List<Entry> members = AbaqusPart.entries(part.sets, keyword.required("ELSET"), keyword.has("INTERNAL"));
        String instance = keyword.optional("INSTANCE");
        return (fields, _, place) -> {
            if (!keyword.has("GENERATE")) {
                fields.stream()
                        .filter(field -> !field.isEmpty())
                        .forEach(field -> members.add(new Entry(new AbaqusPart.Name(instance, field), "", place)));
                return;
            }
            long first = Values.whole(field(fields, 0), place);
            long last = Values.whole(field(fields, 1), place);
            long step = fields.size() > 2 ? Values.whole(fields.get(2), place) : 1;
            if (last < first || step < 1) {
                throw new InputException(
                        place, "this range does not ascend. Give the first, the last and a positive step.");
            }
            members.add(new Entry(new AbaqusPart.Numbers(instance, first, last, step), "", place));
        };
    }

    private Data surface(AbaqusKeyword keyword) throws InputException {
        String type = keyword.optional("TYPE");
        if (!(type.isEmpty() || type.equalsIgnoreCase("ELEMENT")) || keyword.has("COMBINE") || keyword.has("CROP")) {
            return IGNORED;
        }
        List<Entry> faces = AbaqusPart.entries(part.surfaces, keyword.required("NAME"), false);
        return (fields, _, place) -> {
            AbaqusPart.Member member = field(fields, 0).isEmpty()
                    ? new AbaqusPart.Numbers("", 0, Long.MAX_VALUE, 1)
                    : new AbaqusPart.Name("", fields.getFirst());
            faces.add(new Entry(member, AbaqusKeyword.key(field(fields, 1)), place));
        };
    }

    /** The first line has the origin and a point on the x axis, and the second a point in the xy plane. */
    private Data system() {
        system = Frame.GLOBAL;
        List<Vec3> points = new ArrayList<>();
        return (fields, _, place) -> {
            points.add(point(fields, 0, place));
            Vec3 origin = points.getFirst();
            if (points.size() == 1) {
                points.add(fields.size() > 3 ? point(fields, 3, place) : origin.plus(Frame.GLOBAL.x()));
            }
            Vec3 x = points.get(1).minus(origin);
            Vec3 z = points.size() > 2 ? x.cross(points.get(2).minus(origin)) : Frame.GLOBAL.z();
            if (points.size() > 2 || x.x() != 0 || x.y() != 0) {
                system = Frame.of(Frame.Kind.RECTANGULAR, origin, z, x, place);
            }
        };
    }

    private Data instance(AbaqusKeyword keyword) throws InputException {
        String name = keyword.required("PART");
        AbaqusPart original = parts.get(AbaqusKeyword.key(name));
        if (original == null) {
            throw new InputException(
                    keyword.place(),
                    "there is no part " + Suggestions.quote(name) + ". " + Suggestions.remedy(name, parts.keySet()));
        }
        AbaqusAssembly.Instance instance = assembly.add(keyword.required("NAME"), original, keyword.place());
        part = instance.part;
        return (fields, _, place) -> {
            if (fields.size() <= 3) {
                instance.shift = point(fields, 0, place);
            } else if (real(fields, 6, place) != 0) {
                instance.turn =
                        Frame.turning(point(fields, 0, place), point(fields, 3, place), real(fields, 6, place), place);
            }
        };
    }

    private static Vec3 point(List<String> fields, int first, Place place) throws InputException {
        return new Vec3(real(fields, first, place), real(fields, first + 1, place), real(fields, first + 2, place));
    }

    private static double real(List<String> fields, int index, Place place) throws InputException {
        return field(fields, index).isEmpty() ? 0 : Values.real(fields.get(index), place);
    }

    private static String field(List<String> fields, int index) {
        return index < fields.size() ? fields.get(index) : "";
    }
}
