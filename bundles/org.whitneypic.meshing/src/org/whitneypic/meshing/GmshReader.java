package org.whitneypic.meshing;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.meshing.GmshInput.Version;

/** Reads Gmsh's MSH format: versions 2.x, 4.0 and 4.1, as text or binary. Nothing is allocated on a count's word. */
final class GmshReader {
    private static final int LONGEST_SECTION_NAME = 256;

    private final ByteScanner scanner;
    private final GmshInput in;
    private final GmshGroups groups;
    private final MeshListing listing;
    private final Map<Integer, GmshType> types = new HashMap<>();
    private long[] nodeTags = {};

    private GmshReader(OpenMeshFile input) throws InputException {
        this.scanner = input.scanner();
        this.in = new GmshInput(scanner);
        this.groups = new GmshGroups(in);
        this.listing = new MeshListing(scanner::place, input.allowance());
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        ByteScanner scanner = input.scanner();
        while (scanner.findLineStartingWith('$')) {
            switch (scanner.word()) {
                case "$MeshFormat" -> {
                    return new GmshReader(input).readSections(input.place());
                }
                case "$NOD" -> throw GmshInput.unknownVersion(scanner.place(), "1");
                case "$Comments" -> scanner.skipPast("$EndComments");
                default -> scanner.restOfLine();
            }
        }
        throw new InputException(
                input.place(),
                "this is not a Gmsh mesh: it has no $MeshFormat line. Open the geometry or mesh in Gmsh, mesh it if"
                        + " need be, and save it in the MSH format.");
    }

    private LoadedMesh readSections(Place file) throws InputException {
        expectEnd("MeshFormat");
        boolean hasElements = false;
        while (scanner.findLineStartingWith('$')) {
            String section = scanner.word().substring(1);
            Place opening = scanner.place();
            hasElements |= section.equals("Elements");
            if (readSection(section)) {
                expectEnd(section);
            } else if (section.length() > LONGEST_SECTION_NAME || !scanner.skipPast("$End" + section)) {
                throw Values.damaged(opening, "the section " + Suggestions.quote("$" + section) + " never ends");
            }
        }
        if (!hasElements) {
            throw new InputException(
                    file, "the file has no $Elements section. Mesh the geometry, then save or copy the file again.");
        }
        groups.missingPartitions(file).ifPresent(listing::warn);
        return listing.build(file, groups);
    }

    /** Reads a section's body, or returns false if the mesh does not depend on it. */
    private boolean readSection(String section) throws InputException {
        boolean old = in.version() == Version.V2;
        switch (section) {
            case "PhysicalNames" -> groups.readNames(scanner);
            case "Entities", "PartitionedEntities" -> {
                if (old) {
                    return false;
                }
                groups.readEntities(section.startsWith("Partitioned"));
            }
            case "Nodes", "ParametricNodes" -> {
                if (old) {
                    readNodeList(section.startsWith("Parametric"));
                } else {
                    readNodeBlocks();
                }
            }
            case "Elements" -> {
                if (old) {
                    readElementList();
                } else {
                    readElementBlocks();
                }
            }
            case "MeshFormat" ->
                throw new InputException(
                        scanner.place(), "a second mesh begins here. Keep each mesh in a file of its own.");
            default -> {
                return false;
            }
        }
        return true;
    }

    private void expectEnd(String section) throws InputException {
        String word = scanner.word();
        if (!word.equals("$End" + section)) {
            throw in.damaged(
                    "by the section's counts $End" + section + " should come here, not " + Suggestions.quote(word));
        }
    }

    private void readNodeList(boolean parametric) throws InputException {
        int count = in.textCount("nodes");
        in.beginSection();
        for (int i = 0; i < count; i++) {
            listing.addNode(in.tag(), in.real(), in.real(), in.real());
            if (parametric) {
                int dimension = in.dimension();
                in.integer();
                in.skipReals(dimension < 3 ? dimension : 0);
            }
        }
    }

    private void readElementList() throws InputException {
        int left = in.textCount("elements");
        in.beginSection();
        while (left > 0) {
            if (in.isBinary()) {
                GmshType type = type();
                int count = in.shortCount("elements");
                int tags = in.shortCount("tags");
                for (int i = 0; i < count; i++) {
                    in.tag();
                    readElement(type, physicalTag(tags));
                }
                left -= count;
            } else {
                in.tag();
                readElement(type(), physicalTag(in.shortCount("tags")));
                left--;
            }
        }
    }

    /** The first of an element's tags; the others name its entity and partitions. */
    private int physicalTag(int tags) throws InputException {
        int physical = tags > 0 ? in.integer() : 0;
        in.skipIntegers(tags - 1);
        return physical;
    }

    private void readNodeBlocks() throws InputException {
        for (int blocks = blockCount("nodes"); blocks > 0; blocks--) {
            int dimension = entity().dimension();
            int parameters = in.integer() == 0 ? 0 : dimension;
            int count = in.count("nodes");
            boolean tagsFirst = in.version() == Version.V41;
            long[] tags = tags(tagsFirst ? count : 0);
            for (int i = 0; i < count; i++) {
                listing.addNode(tagsFirst ? tags[i] : in.tag(), in.real(), in.real(), in.real());
                in.skipReals(parameters);
            }
        }
    }

    private long[] tags(int count) throws InputException {
        LongStream.Builder tags = LongStream.builder();
        for (int i = 0; i < count; i++) {
            tags.add(in.tag());
        }
        return tags.build().toArray();
    }

    private void readElementBlocks() throws InputException {
        for (int blocks = blockCount("elements"); blocks > 0; blocks--) {
            int entity = entity().tag();
            GmshType type = type();
            for (int left = in.count("elements"); left > 0; left--) {
                in.tag();
                readElement(type, entity);
            }
        }
    }

    /** Reads the head of $Nodes or $Elements. */
    private int blockCount(String what) throws InputException {
        in.beginSection();
        int blocks = in.count("blocks");
        in.count(what);
        tags(in.version() == Version.V41 ? 2 : 0); // the lowest and the highest
        return blocks;
    }

    private GmshGroups.Key entity() throws InputException {
        if (in.version() == Version.V41) {
            return new GmshGroups.Key(in.dimension(), in.integer());
        }
        int tag = in.integer();
        return new GmshGroups.Key(in.dimension(), tag);
    }

    private GmshType type() throws InputException {
        int number = in.integer();
        GmshType type = types.get(number);
        if (type == null) {
            type = GmshType.numbered(number)
                    .orElseThrow(() -> Values.unknownType(in.place(), Integer.toString(number)));
            types.put(number, type);
        }
        return type;
    }

    private void readElement(GmshType type, int label) throws InputException {
        if (nodeTags.length != type.nodes()) {
            nodeTags = new long[type.nodes()];
        }
        for (int i = 0; i < nodeTags.length; i++) {
            nodeTags[i] = in.tag();
        }
        listing.addElement(type.shape(), nodeTags, label);
    }
}
