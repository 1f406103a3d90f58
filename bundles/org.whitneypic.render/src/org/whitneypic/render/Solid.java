package org.whitneypic.render;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** The surfaces of a mesh of tetrahedra, kept so that turning it costs no more than they do. For one thread. */
final class Solid {
    /** A group's surface, its members and the place for its label. */
    record Part(Shell surface, BitSet members, Vec3 heart) {}

    final Mesh mesh;

    /** The boundary. */
    final Shell walls;

    /** The groups' facets inside the mesh. */
    final Shell sheets;

    private final BitSet outline;
    private final Map<Group, Part> parts = new HashMap<>();
    private @Nullable Section last;

    Solid(Mesh mesh) {
        this.mesh = mesh;
        outline = Stage.outlineOf(mesh);
        Map<Integer, Integer> kinds = kinds(mesh);
        walls = shell(true, kinds);
        sheets = shell(false, kinds);
    }

    /** A number above 0 for each facet in a group, which two facets share if they are in the same groups. */
    private static Map<Integer, Integer> kinds(Mesh mesh) {
        Map<Integer, Integer> kinds = new HashMap<>();
        var numbers = IntStream.iterate(1, number -> number + 1).iterator();
        for (Group group : mesh.groups()) {
            if (group.dimension() == 2) {
                // Each group splits off its members from every kind so far.
                Map<Integer, Integer> split = new HashMap<>();
                group.members()
                        .forEach(facet -> kinds.put(
                                facet, split.computeIfAbsent(kinds.getOrDefault(facet, 0), _ -> numbers.nextInt())));
            }
        }
        return kinds;
    }

    Section section(Vec3 normal, double position) {
        if (last == null || !last.normal.equals(normal) || last.position != position) {
            last = new Section(mesh, normal, position, outline);
        }
        return last;
    }

    Part part(Group group) {
        return parts.computeIfAbsent(group, _ -> {
            BitSet members = Groups.members(group);
            IntStream facets = group.dimension() == 2
                    ? group.members()
                    : IntStream.range(0, mesh.facetCount()).filter(facet -> bounds(members, facet));
            return new Part(new Shell(mesh, facets.toArray(), _ -> 0), members, Groups.heart(mesh, group));
        });
    }

    private boolean bounds(BitSet cells, int facet) {
        int beyond = mesh.facetCell(facet, 1);
        return cells.get(mesh.facetCell(facet, 0)) != (beyond != Mesh.NONE && cells.get(beyond));
    }

    private Shell shell(boolean boundary, Map<Integer, Integer> kinds) {
        int[] facets = outline.stream()
                .filter(facet -> boundary == (mesh.facetCell(facet, 1) == Mesh.NONE))
                .toArray();
        return new Shell(mesh, facets, facet -> kinds.getOrDefault(facet, 0));
    }
}
