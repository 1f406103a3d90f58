package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Suggestions;

/**
 * Reads COMSOL's .mphtxt format. Selections name the groups. An entity in none goes by the number that COMSOL shows
 * for it, which for a boundary is one more than the file's.
 */
final class ComsolReader {
    private static final int LAST_WITH_PARAMETERS = 2;
    private static final int FIRST_WITH_MODEL = 8;

    private record Entity(int dimension, String number) {}

    private final Words in;
    private final MeshDraft draft;
    private final Map<Entity, List<String>> selections = new HashMap<>();
    private int space;

    private ComsolReader(OpenMeshFile input) {
        this.in = Words.flowing(input.scanner());
        this.draft = new MeshDraft(input);
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        return new ComsolReader(input).readObjects();
    }

    private LoadedMesh readObjects() throws InputException {
        in.wholes(2); // the file's version
        skipTexts(); // tags
        for (int left = skipTexts(); left > 0; left--) {
            in.wholes(3);
            String kind = in.countedText();
            if (kind.equalsIgnoreCase("Mesh") && space == 0) {
                readMesh();
            } else if (kind.equalsIgnoreCase("Selection") && space > 0) {
                readSelection();
            } else {
                throw new InputException(
                        in.place(),
                        "here begins an object of class " + Suggestions.quote(kind)
                                + ", but the file must hold one mesh and then its selections. In COMSOL, use"
                                + " Export on the Mesh node.");
            }
        }
        return draft.build(
                (dimension, number) -> selections.getOrDefault(new Entity(dimension, number), List.of(number)));
    }

    private int skipTexts() throws InputException {
        int count = in.count();
        for (int i = 0; i < count; i++) {
            in.countedText();
        }
        return count;
    }

    private void readMesh() throws InputException {
        int version = in.count();
        space = in.dimension();
        if (version >= FIRST_WITH_MODEL && in.whole() != 0 && !in.findLineWith("number of mesh vertices")) {
            throw new InputException(
                    in.place(),
                    "no line \"number of mesh vertices\" follows the geometric model. Export the mesh again,"
                            + " without that model.");
        }
        int count = in.count();
        long lowest = version < FIRST_WITH_MODEL ? in.whole() : 0;
        for (int i = 0; i < count; i++) {
            draft.addNode(lowest + i, in.point(space), in.place());
        }
        for (int types = in.count(); types > 0; types--) {
            readElements(version <= LAST_WITH_PARAMETERS);
        }
    }

    private void readElements(boolean withParameters) throws InputException {
        Shape shape = shape(in.countedText());
        int nodes = Math.max(1, in.count());
        List<Element> elements = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            elements.add(Element.of(shape, in.wholes(nodes), in.place()));
        }
        if (withParameters) {
            in.count();
            skipRows();
        }
        int entities = in.count();
        if (entities != 0 && entities != elements.size()) {
            throw Values.damaged(in.place(), elements.size() + " elements cannot have " + entities + " entities");
        }
        for (Element element : elements) {
            draft.add(element, entities == 0 ? 0 : shownNumber(shape.dimension()));
        }
        if (withParameters) {
            skipRows(); // the domains on either side
        }
    }

    private void skipRows() throws InputException {
        for (int left = in.count(); left > 0; left--) {
            in.row().rest();
        }
    }

    private long shownNumber(int dimension) throws InputException {
        return in.whole() + (dimension < space ? 1 : 0);
    }

    private Shape shape(String type) throws InputException {
        return switch (type.toLowerCase(Locale.ROOT).replaceFirst("2$", "")) {
            case "vtx" -> Shape.POINT;
            case "edg" -> Shape.LINE;
            case "tri" -> Shape.TRIANGLE;
            case "tet" -> Shape.TETRAHEDRON;
            case "quad" -> Shape.QUADRILATERAL;
            case "hex" -> Shape.HEXAHEDRON;
            case "prism" -> Shape.PRISM;
            case "pyr" -> Shape.PYRAMID;
            default -> throw Values.unknownType(in.place(), Suggestions.quote(type));
        };
    }

    private void readSelection() throws InputException {
        in.whole(); // version
        String label = in.countedText();
        in.countedText(); // the mesh's tag
        int dimension = in.count();
        for (int left = in.count(); left > 0; left--) {
            var entity = new Entity(dimension, Long.toString(shownNumber(dimension)));
            if (!label.isEmpty()) {
                selections.computeIfAbsent(entity, _ -> new ArrayList<>()).add(label);
            }
        }
    }
}
