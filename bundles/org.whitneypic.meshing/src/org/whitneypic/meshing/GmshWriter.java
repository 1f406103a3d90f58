package org.whitneypic.meshing;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.PairNumbers;
import org.whitneypic.mesh.Vec3;

/**
 * Writes a mesh in Gmsh's text format 4.1, so that it reads back exactly. Cells are oriented positively, and boundary
 * facets outwards. A group that goes by a number keeps that number.
 */
public final class GmshWriter {
    /** Gmsh gives groups to entities, so the elements that are in the same groups make up one. */
    private record Entity(int dimension, int tag, List<Integer> physicalTags, int[] members) {}

    /** The elements of an earlier kind that are also in one more group. */
    private record Split(int kind, int tag) {}

    private final Mesh mesh;
    private final int dimension;
    private final Writer out;
    private final Map<Group, Integer> physicalTags = new LinkedHashMap<>();

    private GmshWriter(Mesh mesh, Writer out) {
        this.mesh = mesh;
        this.dimension = mesh.dimension();
        this.out = out;
        Set<String> names = new HashSet<>();
        mesh.groups().forEach(group -> names.add(group.name()));
        int free = 0;
        for (Group group : mesh.groups()) {
            if (isNumbered(group)) {
                physicalTags.put(group, Integer.valueOf(group.name()));
            } else {
                do {
                    free++;
                } while (names.contains(Integer.toString(free)));
                physicalTags.put(group, free);
            }
        }
    }

    /** Creates or replaces a file, atomically. */
    public static void write(Mesh mesh, Path file) throws IOException {
        MeshText.save(mesh, file, out -> new GmshWriter(mesh, out).writeSections());
    }

    private static boolean isNumbered(Group group) {
        return group.name().matches("[1-9]\\d{0,8}");
    }

    private void writeSections() throws IOException {
        List<Entity> facets = entities(dimension - 1, mesh.facetCount());
        List<Entity> cells = entities(dimension, mesh.cellCount());
        List<Entity> all = Stream.concat(facets.stream(), cells.stream()).toList();
        out.write("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n");
        writeNames();
        String counts = facets.size() + " " + cells.size();
        out.write("$Entities\n" + (dimension == 2 ? "0 " + counts + " 0\n" : "0 0 " + counts + "\n"));
        for (Entity entity : all) {
            writeEntity(entity);
        }
        out.write("$EndEntities\n");
        writeNodes();
        writeElements(all);
    }

    /** Splits the cells or facets by one group after another. Facets in no group are left out. */
    private List<Entity> entities(int entityDimension, int count) {
        int[] kinds = new int[count];
        PairNumbers splits = new PairNumbers(0);
        List<Split> origins = new ArrayList<>(List.of(new Split(0, 0)));
        physicalTags.forEach((group, tag) -> {
            for (int i = 0; i < group.size() && group.dimension() == entityDimension; i++) {
                int before = kinds[group.member(i)];
                int after = splits.number(before, tag) + 1;
                if (after == origins.size()) {
                    origins.add(new Split(before, tag));
                }
                kinds[group.member(i)] = after;
            }
        });
        Map<Integer, IntStream.Builder> members = new TreeMap<>();
        for (int element = 0; element < count; element++) {
            if (kinds[element] > 0 || entityDimension == dimension) {
                members.computeIfAbsent(kinds[element], _ -> IntStream.builder())
                        .add(element);
            }
        }
        List<Entity> entities = new ArrayList<>();
        members.forEach((kind, elements) -> entities.add(new Entity(
                entityDimension,
                entities.size() + 1,
                tags(kind, origins),
                elements.build().toArray())));
        return entities;
    }

    private static List<Integer> tags(int kind, List<Split> origins) {
        List<Integer> tags = new ArrayList<>();
        for (int at = kind; at > 0; at = origins.get(at).kind()) {
            tags.add(origins.get(at).tag());
        }
        return tags.reversed();
    }

    private void writeNames() throws IOException {
        List<Group> named =
                mesh.groups().stream().filter(group -> !isNumbered(group)).toList();
        if (!named.isEmpty()) {
            out.write("$PhysicalNames\n" + named.size() + "\n");
            for (Group group : named) {
                out.write(group.dimension() + " " + physicalTags.get(group) + " \"" + group.name() + "\"\n");
            }
            out.write("$EndPhysicalNames\n");
        }
    }

    private void writeEntity(Entity entity) throws IOException {
        // Tag 0 is no group. Gmsh and meshio need some tag on every entity as soon as one entity has one.
        List<Integer> tags =
                entity.physicalTags().isEmpty() && !physicalTags.isEmpty() ? List.of(0) : entity.physicalTags();
        out.write(entity.tag() + " " + text(mesh.bounds().min()) + " "
                + text(mesh.bounds().max()) + " " + tags.size()
                + tags.stream().map(tag -> " " + tag).collect(Collectors.joining()) + " 0\n");
    }

    private void writeNodes() throws IOException {
        int count = mesh.vertexCount();
        out.write("$Nodes\n1 " + count + " 1 " + count + "\n" + dimension + " 1 0 " + count + "\n");
        for (int vertex = 0; vertex < count; vertex++) {
            out.write((vertex + 1) + "\n");
        }
        for (int vertex = 0; vertex < count; vertex++) {
            out.write(text(mesh.position(vertex)) + "\n");
        }
        out.write("$EndNodes\n");
    }

    private void writeElements(List<Entity> entities) throws IOException {
        int count =
                entities.stream().mapToInt(entity -> entity.members().length).sum();
        out.write("$Elements\n" + entities.size() + " " + count + " 1 " + count + "\n");
        int tag = 0;
        for (Entity entity : entities) {
            out.write(entity.dimension() + " " + entity.tag() + " "
                    + GmshType.simplex(entity.dimension()).number() + " " + entity.members().length + "\n");
            for (int member : entity.members()) {
                tag++;
                StringBuilder line = new StringBuilder().append(tag);
                for (int vertex : entity.dimension() == dimension
                        ? Orientation.cell(mesh, member)
                        : Orientation.facet(mesh, member)) {
                    line.append(' ').append(vertex + 1);
                }
                out.append(line.append('\n'));
            }
        }
        out.write("$EndElements\n");
    }

    private static String text(Vec3 point) {
        return point.x() + " " + point.y() + " " + point.z();
    }
}
