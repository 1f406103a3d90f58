package org.whitneypic.meshing;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/** Reads Medit's Gamma Mesh Format, as text or binary (versions 1 to 4). An element's reference is its group. */
final class MeditReader {
    private static final int DIMENSION = 3;
    private static final int VERTICES = 4;
    private static final int END = 54;

    /** A keyword of elements, with its number in binary files. */
    private record Keyword(String name, int code, Shape shape, int nodes) {}

    private static final List<Keyword> KEYWORDS = List.of(
            new Keyword("Edges", 5, Shape.LINE, 2),
            new Keyword("EdgesP2", 25, Shape.LINE, 3),
            new Keyword("EdgesP3", 92, Shape.LINE, 4),
            new Keyword("EdgesP4", 93, Shape.LINE, 5),
            new Keyword("Triangles", 6, Shape.TRIANGLE, 3),
            new Keyword("TrianglesP2", 24, Shape.TRIANGLE, 6),
            new Keyword("TrianglesP3", 90, Shape.TRIANGLE, 10),
            new Keyword("TrianglesP4", 91, Shape.TRIANGLE, 15),
            new Keyword("Tetrahedra", 8, Shape.TETRAHEDRON, 4),
            new Keyword("TetrahedraP2", 30, Shape.TETRAHEDRON, 10),
            new Keyword("TetrahedraP3", 96, Shape.TETRAHEDRON, 20),
            new Keyword("TetrahedraP4", 97, Shape.TETRAHEDRON, 35),
            new Keyword("Quadrilaterals", 7, Shape.QUADRILATERAL, 4),
            new Keyword("QuadrilateralsQ2", 27, Shape.QUADRILATERAL, 9),
            new Keyword("Prisms", 9, Shape.PRISM, 6),
            new Keyword("Pentahedra", 9, Shape.PRISM, 6),
            new Keyword("PrismsP2", 86, Shape.PRISM, 18),
            new Keyword("Hexahedra", 10, Shape.HEXAHEDRON, 8),
            new Keyword("HexahedraQ2", 33, Shape.HEXAHEDRON, 27),
            new Keyword("Pyramids", 49, Shape.PYRAMID, 5),
            new Keyword("PyramidsP2", 87, Shape.PYRAMID, 14));

    private final Place file;
    private final MeshDraft draft;
    private int dimension = 3;
    private int version;

    private MeditReader(OpenMeshFile input) {
        this.file = input.place();
        this.draft = new MeshDraft(input);
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        var reader = new MeditReader(input);
        byte[] head = input.scanner().peek(1);
        if (head[0] == 0 || head[0] == 1) {
            ByteOrder order = head[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            try {
                reader.readBinary(ByteBuffer.wrap(input.scanner().rest()).order(order));
            } catch (BufferUnderflowException e) {
                throw Values.damaged(input.place(), "the file ends too early");
            }
        } else {
            reader.readText(Words.flowing(input.scanner()));
        }
        return reader.draft.build();
    }

    private void readText(Words in) throws InputException {
        String first = in.word();
        if (!first.equalsIgnoreCase("MeshVersionFormatted")) {
            throw new InputException(
                    in.place(),
                    "this is not a Medit mesh: it does not begin with MeshVersionFormatted. Save it in that"
                            + " format, or in Gmsh's.");
        }
        in.whole();
        boolean skipping = false;
        while (in.rowHasWord() || in.nextRow()) {
            String word = in.word();
            if (word.equalsIgnoreCase("End")) {
                return;
            } else if (Character.isLetter(word.charAt(0))) {
                skipping = !readSection(word, in);
            } else if (!skipping) {
                throw InputException.unexpected("a keyword", word, in.place());
            }
        }
        draft.warn(file, "the file has no End line, so it may have been cut off. Check that its groups are complete.");
    }

    private boolean readSection(String name, Words in) throws InputException {
        Optional<Keyword> elements = KEYWORDS.stream()
                .filter(keyword -> keyword.name().equalsIgnoreCase(name))
                .findFirst();
        if (name.equalsIgnoreCase("Dimension")) {
            dimension = in.dimension();
        } else if (name.equalsIgnoreCase("Vertices")) {
            for (long tag = 1, count = in.count(); tag <= count; tag++) {
                draft.addNode(tag, in.point(dimension), in.place());
                in.real();
            }
        } else if (elements.isPresent()) {
            for (int left = in.count(); left > 0; left--) {
                draft.add(
                        new Element(
                                elements.get().shape(), in.wholes(elements.get().nodes()), in.place()),
                        in.whole());
            }
        } else {
            return false;
        }
        return true;
    }

    private void readBinary(ByteBuffer in) throws InputException {
        version = in.getInt() == 1 ? in.getInt() : 0;
        if (version < 1 || version > 4) {
            throw Values.damaged(file, "this is not a binary Medit mesh of version 1 to 4");
        }
        for (int code = in.getInt(); code != END; code = in.getInt()) {
            long next = version < 3 ? in.getInt() : in.getLong();
            boolean known = readSection(code, in);
            if (next == 0) {
                return;
            }
            if (!known) {
                if (next < in.position() || next > in.limit()) {
                    throw Values.damaged(file, "keyword " + code + " leads to no other");
                }
                in.position((int) next);
            }
        }
    }

    private boolean readSection(int code, ByteBuffer in) throws InputException {
        Optional<Keyword> elements =
                KEYWORDS.stream().filter(keyword -> keyword.code() == code).findFirst();
        if (code == DIMENSION) {
            dimension = in.getInt();
            if (dimension != 2 && dimension != 3) {
                throw Values.damaged(file, "a mesh cannot have dimension " + dimension);
            }
        } else if (code == VERTICES) {
            for (long tag = 1, count = Values.count(whole(in), file); tag <= count; tag++) {
                draft.addNode(tag, new Vec3(real(in), real(in), dimension == 3 ? real(in) : 0), file);
                whole(in);
            }
        } else if (elements.isPresent()) {
            for (int left = Values.count(whole(in), file); left > 0; left--) {
                long[] nodes = new long[elements.get().nodes()];
                Arrays.setAll(nodes, _ -> whole(in));
                draft.add(new Element(elements.get().shape(), nodes, file), whole(in));
            }
        } else {
            return false;
        }
        return true;
    }

    private long whole(ByteBuffer in) {
        return version < 4 ? in.getInt() : in.getLong();
    }

    private double real(ByteBuffer in) {
        return version == 1 ? in.getFloat() : in.getDouble();
    }
}
