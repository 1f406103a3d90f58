package org.whitneypic.meshing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;

/** Reads the files of Triangle and TetGen, which share a name: .node and .ele, and markers in .edge, .poly or .face. */
final class TriangleReader {
    /** Reads one of the files. */
    @FunctionalInterface
    private interface Part {
        void read(Words in) throws InputException;
    }

    private final OpenMeshFile input;
    private final MeshDraft draft;
    private int dimension;
    private boolean quadratic;
    private boolean marked;

    private TriangleReader(OpenMeshFile input) {
        this.input = input;
        this.draft = new MeshDraft(input);
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        return new TriangleReader(input).readParts();
    }

    private LoadedMesh readParts() throws InputException {
        if (!readPart("node", this::readNodes) && !readPart("poly", this::readNodes)) {
            throw missing("node");
        }
        if (!readPart("ele", this::readCells)) {
            throw missing("ele");
        }
        readPart(dimension == 3 ? "face" : "edge", this::readFacets);
        if (dimension == 2 && !marked) {
            readPart("poly", this::readSegments);
        }
        return draft.build();
    }

    private InputException missing(String extension) {
        return new InputException(
                input.place(),
                "the mesh also needs " + sibling(extension).getFileName()
                        + ". Copy it into the same folder, or run Triangle or TetGen to make it.");
    }

    /** The file with another extension, in either letter case, and packed alike. */
    private Path sibling(String extension) {
        String name = String.valueOf(input.file().getFileName());
        List<Path> spellings = Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(end -> input.file().resolveSibling(name.replaceFirst("(?i)\\.[a-z]+?(\\.gz)?$", "." + end + "$1")))
                .toList();
        return spellings.stream().filter(Files::exists).findFirst().orElse(spellings.getFirst());
    }

    private boolean readPart(String extension, Part part) throws InputException {
        Path file = sibling(extension);
        if (!Files.exists(file)) {
            return false;
        }
        input.read(file, input.place(), scanner -> part.read(Words.inRows(scanner)));
        return true;
    }

    private void readNodes(Words in) throws InputException {
        int count = in.row().count();
        dimension = in.rowHasWord() ? in.dimension() : 2;
        if (count == 0) {
            throw missing("node");
        }
        for (int i = 0; i < count; i++) {
            draft.addNode(in.row().whole(), in.point(dimension), in.place());
        }
    }

    /** The last attribute is the region's, if it is a whole number. */
    private void readCells(Words in) throws InputException {
        int count = in.row().count();
        int nodes = in.rowHasWord() ? in.count() : dimension + 1;
        int attributes = in.rowHasWord() ? in.count() : 0;
        quadratic = nodes == (dimension == 2 ? 6 : 10);
        if (dimension == 2 && nodes == 4) {
            throw Values.unknownType(in.place(), "quadrilateral");
        }
        for (int i = 0; i < count; i++) {
            in.row().whole();
            Element cell = Element.of(Shape.simplex(dimension), in.wholes(nodes), in.place());
            double region = 0;
            for (int k = 0; k < attributes; k++) {
                region = in.real();
            }
            draft.add(cell, region == Math.rint(region) ? (long) region : 0);
        }
        if (in.nextRow()) {
            throw InputException.unexpected("the end, after " + count + " cells,", in.word(), in.place());
        }
    }

    private void readFacets(Words in) throws InputException {
        int count = in.row().count();
        marked = in.rowHasWord() && in.whole() != 0;
        for (int i = 0; marked && i < count; i++) {
            in.row().whole();
            var facet = new Element(Shape.simplex(dimension - 1), in.wholes(dimension), in.place());
            long marker = in.whole();
            if (quadratic && dimension == 3 && in.rowHasWord()) { // that was the first of three nodes on the edges
                marker = in.wholes(3)[2];
            }
            draft.add(facet, marker);
        }
    }

    private void readSegments(Words in) throws InputException {
        for (int nodes = in.row().count(); nodes > 0; nodes--) {
            in.row();
        }
        readFacets(in);
    }
}
