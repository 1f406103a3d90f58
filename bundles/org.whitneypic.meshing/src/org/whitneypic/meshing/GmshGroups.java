package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.meshing.GmshInput.Version;

/** A Gmsh file's physical groups. An element's label is its physical tag in version 2, and its entity in version 4. */
final class GmshGroups implements MeshListing.Labels {
    /** Gmsh numbers entities and groups in each dimension separately. */
    record Key(int dimension, int tag) {}

    private final GmshInput in;
    private final Map<Key, String> names = new HashMap<>();
    private final Map<Key, List<Integer>> physicalTags = new HashMap<>();
    private final Set<Integer> partitionsSeen = new HashSet<>();
    private int partitions;

    GmshGroups(GmshInput in) {
        this.in = in;
    }

    @Override
    public List<String> groups(int dimension, int label) {
        List<Integer> tags = in.version() == Version.V2
                ? List.of(label)
                : physicalTags.getOrDefault(new Key(dimension, label), List.of());
        return tags.stream()
                .filter(tag -> tag != 0)
                .map(tag -> name(dimension, Math.abs(tag))) // a sign only turns the entity over
                .distinct()
                .toList();
    }

    private String name(int dimension, int tag) {
        String ofAnyDimension = names.getOrDefault(new Key(-1, tag), Integer.toString(tag));
        return names.getOrDefault(new Key(dimension, tag), ofAnyDimension);
    }

    /** Reads $PhysicalNames, which is always text. Version 2.0 gives no dimensions. */
    void readNames(ByteScanner scanner) throws InputException {
        for (int left = in.textCount("names"); left > 0; left--) {
            int first = in.textInteger();
            String rest = scanner.restOfLine();
            String[] words = rest.split("\\s+", 2);
            boolean hasDimension = words[0].matches("-?\\d{1,10}") && Math.abs(Long.parseLong(words[0])) < 1L << 31;
            Key key = hasDimension ? new Key(first, Math.abs(Integer.parseInt(words[0]))) : new Key(-1, first);
            String name = hasDimension ? rest.substring(words[0].length()).strip() : rest;
            if (name.startsWith("\"") && name.lastIndexOf('"') > 0) {
                name = name.substring(1, name.lastIndexOf('"'));
            }
            if (!name.isBlank()) {
                names.put(key, name);
            }
        }
    }

    /** Reads $Entities or $PartitionedEntities. */
    void readEntities(boolean partitioned) throws InputException {
        in.beginSection();
        if (partitioned) {
            partitions = partitionCount();
            for (int ghosts = partitionCount(); ghosts > 0; ghosts--) {
                in.skipIntegers(2);
            }
        }
        int[] counts = {in.count("points"), in.count("curves"), in.count("surfaces"), in.count("volumes")};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int left = counts[dimension]; left > 0; left--) {
                readEntity(dimension, partitioned);
            }
        }
    }

    private void readEntity(int dimension, boolean partitioned) throws InputException {
        Key entity = new Key(dimension, in.integer());
        Key parent = partitioned ? new Key(in.integer(), in.integer()) : entity;
        for (int left = partitioned ? partitionCount() : 0; left > 0; left--) {
            int partition = in.integer();
            if (parent.dimension() == dimension && dimension >= 2) {
                partitionsSeen.add(partition);
            }
        }
        in.skipReals(dimension == 0 && in.version() == Version.V41 ? 3 : 6);
        List<Integer> tags = new ArrayList<>();
        for (int left = in.count("physical tags"); left > 0; left--) {
            tags.add(in.integer());
        }
        if (dimension > 0) {
            in.skipIntegers(in.count("bounding entities"));
        }
        if (parent.dimension() == dimension) { // else it is a cut between partitions
            physicalTags.put(entity, tags.isEmpty() ? physicalTags.getOrDefault(parent, tags) : tags);
        }
    }

    private int partitionCount() throws InputException {
        return in.version() == Version.V40 ? in.shortCount("partitions") : in.count("partitions");
    }

    /** A warning if the file is one of several that Gmsh split a mesh into. */
    Optional<Problem> missingPartitions(Place file) {
        if (partitionsSeen.size() >= partitions) {
            return Optional.empty();
        }
        return Optional.of(Problem.warning(
                file,
                "the file holds " + partitionsSeen.size() + " of the mesh's " + partitions + " partitions. For the"
                        + " whole mesh, save it as one file (without -part_split)."));
    }
}
