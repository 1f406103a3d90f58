package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Vec3;

/** Reads the universal files of I-DEAS, which Salome and NX also write: nodes, elements and groups of elements. */
final class UnvReader {
    private static final int DELIMITER = -1;
    private static final int DELIMITER_WIDTH = 6;
    private static final int LAST_BEAM = 32;
    private static final int ELEMENT_ENTITY = 8;

    private final ByteScanner in;
    private final MeshDraft draft;
    private final Map<Long, Element> elements = new HashMap<>();
    private final List<Member> members = new ArrayList<>();

    private record Member(String group, long element, Place place) {}

    private UnvReader(OpenMeshFile input) {
        this.in = input.scanner();
        this.draft = new MeshDraft(input);
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        return new UnvReader(input).readDatasets();
    }

    private LoadedMesh readDatasets() throws InputException {
        while (skipToDelimiter() && in.hasWord()) {
            switch (in.word()) {
                case "15", "781", "2411" -> readNodes();
                case "780" -> readElements(true);
                case "2412" -> readElements(false);
                case "752", "2417", "2429", "2430", "2432" -> readGroups(2);
                case "2435", "2452", "2467", "2477" -> readGroups(4);
                default -> {
                    if (!skipToDelimiter()) {
                        throw in.cutOff();
                    }
                }
            }
        }
        for (Member member : members) {
            Element element = elements.get(member.element());
            if (element == null) {
                throw Values.damaged(
                        member.place(),
                        "group " + Suggestions.quote(member.group()) + " has element " + member.element()
                                + ", which the file lacks");
            }
            draft.addToGroup(element, member.group());
        }
        return draft.build();
    }

    /** A -1 among a dataset's values stands further right than a delimiter does. */
    private boolean skipToDelimiter() throws InputException {
        while (in.nextLine()) {
            String line = in.text().stripTrailing();
            if (line.length() <= DELIMITER_WIDTH && line.strip().equals("-1")) {
                return true;
            }
        }
        return false;
    }

    private void readNodes() throws InputException {
        for (long label = in.whole(); label != DELIMITER; label = in.whole()) {
            skip(3);
            draft.addNode(label, new Vec3(in.real(), in.real(), in.real()), in.place());
        }
    }

    private void readElements(boolean old) throws InputException {
        for (long label = in.whole(); label != DELIMITER; label = in.whole()) {
            int type = count();
            Place place = in.place();
            skip(old ? 5 : 3);
            int count = count();
            if (type <= LAST_BEAM) {
                skip(old ? 5 : 3);
            }
            LongStream.Builder nodes = LongStream.builder();
            for (int i = 0; i < count; i++) {
                nodes.add(in.whole());
            }
            Element element =
                    cornersFirst(Element.of(shape(type, place), nodes.build().toArray(), place));
            elements.put(label, element);
            draft.add(element);
        }
    }

    /** The format goes round an element, meeting the nodes on its edges between the corners. */
    private static Element cornersFirst(Element element) {
        int count = element.nodes().length;
        return switch (element.shape()) {
            case LINE -> element.withCornersAt(0, count - 1);
            case TRIANGLE -> element.withCornersAt(0, count / 3, 2 * (count / 3));
            case TETRAHEDRON -> count == 10 ? element.withCornersAt(0, 2, 4, 9) : element;
            default -> element;
        };
    }

    private static Shape shape(int type, Place place) throws InputException {
        if (type > 120 && type < 200) { // springs, dampers, masses and constraints
            return Shape.POINT;
        }
        return switch (type) {
            case 11, 21, 22, 23, 24, 31, 32 -> Shape.LINE;
            case 41, 42, 43, 51, 52, 53, 61, 62, 63, 72, 73, 74, 81, 82, 91, 92, 93 -> Shape.TRIANGLE;
            case 44, 45, 46, 54, 55, 56, 64, 65, 66, 71, 75, 76, 84, 85, 94, 95, 96 -> Shape.QUADRILATERAL;
            case 111, 118 -> Shape.TETRAHEDRON;
            case 101, 102, 103, 112, 113, 114 -> Shape.PRISM;
            case 104, 105, 106, 115, 116, 117 -> Shape.HEXAHEDRON;
            case 312, 313 -> Shape.PYRAMID;
            default -> throw Values.unknownType(place, Integer.toString(type));
        };
    }

    private void readGroups(int width) throws InputException {
        for (long number = in.whole(); number != DELIMITER; number = in.whole()) {
            String[] head = in.restOfLine().split("\\s+");
            int count = Values.count(Values.whole(head[head.length - 1], in.place()), in.place());
            in.skipLineEnd();
            String name = in.restOfLine();
            for (int i = 0; i < count; i++) {
                boolean isElement = in.whole() == ELEMENT_ENTITY;
                long label = in.whole();
                if (isElement) {
                    members.add(new Member(name.isEmpty() ? Long.toString(number) : name, label, in.place()));
                }
                skip(width - 2);
            }
        }
    }

    private int count() throws InputException {
        return Values.count(in.whole(), in.place());
    }

    private void skip(int wholes) throws InputException {
        for (int i = 0; i < wholes; i++) {
            in.whole();
        }
    }
}
