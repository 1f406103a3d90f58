package org.whitneypic.meshing.geometry;

import static org.whitneypic.meshing.geometry.Triangulation.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whitneypic.mesh.Vec3;

/** The triangles that a new vertex replaces, after Bowyer and Watson: those whose circumcircles hold it. */
final class Cavity {
    /** A half-edge round the cavity, as it was. */
    record Rim(int edge, int from, int to, int twin, int piece, int label) {}

    private final Triangulation mesh;
    private final Vec3 point;
    private final int segment;
    private final List<Integer> triangles = new ArrayList<>();
    private final List<Rim> rim = new ArrayList<>();

    private Cavity(Triangulation mesh, Vec3 point, int first, int segment, boolean grows) {
        this.mesh = mesh;
        this.point = point;
        this.segment = segment;
        int across = segment == NONE ? NONE : mesh.twin(segment);
        triangles.add(first);
        if (across != NONE) {
            triangles.add(across / 3);
        }
        Set<Integer> inside = new HashSet<>(triangles);
        for (int i = 0; i < triangles.size(); i++) {
            for (int edge = 3 * triangles.get(i); edge < 3 * triangles.get(i) + 3; edge++) {
                int twin = mesh.twin(edge);
                boolean open = mesh.piece(edge) == NONE;
                if (edge == segment || edge == across || open && inside.contains(twin / 3)) {
                    continue;
                }
                if (open && grows && mesh.encircles(twin / 3, point)) {
                    inside.add(twin / 3);
                    triangles.add(twin / 3);
                } else {
                    rim.add(new Rim(
                            edge,
                            mesh.origin(edge),
                            mesh.origin(Triangulation.next(edge)),
                            twin,
                            mesh.piece(edge),
                            mesh.label(edge / 3)));
                }
            }
        }
    }

    /** That of a point within a triangle's circumcircle. */
    static Cavity of(Triangulation mesh, Vec3 point, int triangle) {
        return new Cavity(mesh, point, triangle, NONE, true);
    }

    /** That of a point which splits a segment; with no more than the segment's own triangles unless it grows. */
    static Cavity splitting(Triangulation mesh, Vec3 point, int segment, boolean grows) {
        return new Cavity(mesh, point, segment / 3, segment, grows);
    }

    List<Rim> rim() {
        return rim;
    }

    /** Whether it is a disc, with no vertex inside, all of whose rim the point sees from within. */
    boolean canBeFilled() {
        int missing = segment != NONE && mesh.twin(segment) == NONE ? 1 : 0;
        return rim.size() + missing == triangles.size() + 2 && rim.stream().allMatch(this::faces);
    }

    boolean faces(Rim side) {
        Vec3 span = mesh.point(side.to).minus(mesh.point(side.from));
        return Triangulation.orientation(mesh.point(side.from), mesh.point(side.to), point) > 1e-9 * span.dot(span);
    }

    /** Adds the vertex with a fan of triangles round it, and returns those. */
    List<Integer> fill() {
        int piece = segment == NONE ? NONE : mesh.piece(segment);
        Set<Integer> ends =
                segment == NONE ? Set.of() : Set.of(mesh.origin(segment), mesh.origin(Triangulation.next(segment)));
        int vertex = mesh.addVertex(point);
        Map<Integer, Integer> spokesOut = new HashMap<>();
        for (int i = 0; i < rim.size(); i++) {
            if (i == triangles.size()) {
                triangles.add(mesh.addTriangle());
            }
            Rim side = rim.get(i);
            int first = 3 * triangles.get(i);
            mesh.set(first / 3, side.label, side.from, side.to, vertex);
            mesh.link(first, side.twin, side.piece);
            mesh.link(first + 2, NONE, ends.contains(side.from) ? piece : NONE);
            spokesOut.put(side.from, first + 2);
        }
        for (int i = 0; i < rim.size(); i++) {
            int to = rim.get(i).to;
            mesh.link(3 * triangles.get(i) + 1, spokesOut.getOrDefault(to, NONE), ends.contains(to) ? piece : NONE);
        }
        return triangles;
    }
}
