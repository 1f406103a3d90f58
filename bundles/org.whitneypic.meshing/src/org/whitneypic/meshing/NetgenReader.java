package org.whitneypic.meshing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Suggestions;

/** Reads Netgen's .vol format. Materials name the cells, and boundary conditions the facets. */
final class NetgenReader {
    private final Words in;
    private final MeshDraft draft;

    /** The names of the numbers in the dimension of space, one below it, and two below it. */
    private final List<Map<String, String>> names = List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());

    private int space = 3;

    private NetgenReader(OpenMeshFile input) {
        this.in = Words.inRows(input.scanner());
        this.draft = new MeshDraft(input);
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        return new NetgenReader(input).readSections();
    }

    private LoadedMesh readSections() throws InputException {
        boolean skipping = true;
        boolean ended = false;
        while (!ended && in.nextRow()) {
            String word = in.word().toLowerCase(Locale.ROOT);
            if (word.equals("endmesh")) {
                ended = true;
            } else if (Character.isLetter(word.charAt(0))) {
                skipping = !readSection(word);
            } else if (!skipping) {
                throw InputException.unexpected("the name of a section", word, in.place());
            }
        }
        if (!ended) {
            draft.warn(
                    in.place().at(0),
                    "the file has no endmesh line, so it may have been cut off. Check the names of its groups.");
        }
        return draft.build((dimension, number) ->
                List.of(names.get(Math.max(0, space - dimension)).getOrDefault(number, number)));
    }

    private boolean readSection(String section) throws InputException {
        switch (section) {
            case "dimension" -> space = head().dimension();
            case "points" -> {
                for (long tag = 1, count = head().count(); tag <= count; tag++) {
                    draft.addNode(tag, in.row().point(3), in.place());
                }
            }
            case "edgesegments", "edgesegmentsgi", "edgesegmentsgi2" -> {
                for (int left = head().count(); left > 0; left--) {
                    long condition = in.row().wholes(2)[0];
                    draft.add(new Element(Shape.LINE, in.wholes(2), in.place()), condition);
                }
            }
            case "surfaceelements", "surfaceelementsgi", "surfaceelementsuv" -> {
                for (int left = head().count(); left > 0; left--) {
                    long condition = in.row().wholes(4)[1];
                    draft.add(element(false), condition);
                }
            }
            case "volumeelements" -> {
                for (int left = head().count(); left > 0; left--) {
                    long material = in.row().whole();
                    draft.add(element(true), material);
                }
            }
            case "materials" -> readNames(0);
            case "bcnames" -> readNames(1);
            case "cd2names" -> readNames(2);
            default -> {
                if (section.startsWith("edgesegments")) {
                    draft.warn(
                            in.place(),
                            "the section " + Suggestions.quote(section)
                                    + " is of a newer Netgen and is left out, so the sides of a 2-D mesh have no"
                                    + " names. To keep them, export it in Gmsh's format.");
                }
                return false;
            }
        }
        return true;
    }

    private Words head() throws InputException {
        return in.rowHasWord() ? in : in.row();
    }

    private Element element(boolean solid) throws InputException {
        int nodes = in.count();
        Shape shape = switch (nodes) {
            case 0, 3 -> Shape.TRIANGLE;
            case 4 -> solid ? Shape.TETRAHEDRON : Shape.QUADRILATERAL;
            case 6 -> solid ? Shape.PRISM : Shape.TRIANGLE;
            case 8 -> solid ? Shape.HEXAHEDRON : Shape.QUADRILATERAL;
            case 10 -> Shape.TETRAHEDRON;
            case 5, 13 -> Shape.PYRAMID;
            case 12, 15 -> Shape.PRISM;
            case 7, 20 -> Shape.HEXAHEDRON;
            default -> throw Values.unknownType(in.place(), "with " + nodes + " nodes");
        };
        return new Element(shape, in.wholes(Math.max(nodes, 3)), in.place());
    }

    private void readNames(int codimension) throws InputException {
        for (int left = head().count(); left > 0; left--) {
            long number = in.row().whole();
            String name = in.rest();
            if (!name.isEmpty()) {
                names.get(codimension).put(Long.toString(number), name);
            }
        }
    }
}
