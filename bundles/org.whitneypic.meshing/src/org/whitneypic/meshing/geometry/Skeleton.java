package org.whitneypic.meshing.geometry;

import static org.whitneypic.meshing.geometry.Triangulation.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.TriangleCollector;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/** The constrained Delaunay triangulation of the points on the pieces, by Tinfour, without what lies outside. */
final class Skeleton {
    /** A half-edge on a piece, with the label on its left. */
    private record Segment(int piece, int label) {}

    private final Arrangement arrangement;
    private final Place place;
    private final Triangulation mesh = new Triangulation();
    private final List<int[]> chains = new ArrayList<>();
    private final Map<Long, Segment> segments = new LinkedHashMap<>();

    private Skeleton(Arrangement arrangement, List<List<Vec3>> points, Place place) {
        this.arrangement = arrangement;
        this.place = place;
        Map<Integer, Integer> corners = new HashMap<>();
        IntUnaryOperator corner =
                number -> corners.computeIfAbsent(number, _ -> mesh.addVertex(arrangement.corner(number)));
        for (int i = 0; i < points.size(); i++) {
            Arrangement.Piece piece = arrangement.pieces().get(i);
            IntStream.Builder chain = IntStream.builder().add(corner.applyAsInt(piece.start()));
            points.get(i).forEach(point -> chain.add(mesh.addVertex(point)));
            int[] vertices = chain.add(corner.applyAsInt(piece.end())).build().toArray();
            chains.add(vertices);
            for (int k = 1; k < vertices.length; k++) {
                add(vertices[k - 1], vertices[k], new Segment(i, piece.left()), piece.right());
            }
        }
    }

    /**
     * Two pieces with the same chord bound a sliver too thin to mesh. It is left out, and their outer sides are kept.
     */
    private void add(int from, int to, Segment segment, int right) {
        Segment left = segments.get(key(from, to));
        Segment back = segments.get(key(to, from));
        if (left == null || left.label == right) {
            segments.put(key(from, to), segment);
        }
        if (back == null || back.label == segment.label && (left == null || left.label != right)) {
            segments.put(key(to, from), new Segment(segment.piece, right));
        }
    }

    /** Given each piece's points between its corners. */
    static Triangulation of(Arrangement arrangement, List<List<Vec3>> points, Place place) throws InputException {
        var skeleton = new Skeleton(arrangement, points, place);
        skeleton.keepInside(skeleton.triangulate());
        return skeleton.mesh;
    }

    private static long key(int from, int to) {
        // The product keeps the keys' hash codes apart.
        return ((long) from << Integer.SIZE | to) * 0x9E3779B97F4A7C15L;
    }

    /** For each half-edge, the vertex on its left. Tinfour works in units of the tolerance, inside a wide frame. */
    private Map<Long, Integer> triangulate() {
        Vec3 origin = mesh.point(0);
        List<Vertex> vertices = new ArrayList<>();
        double reach = 0;
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vec3 point = mesh.point(i).minus(origin).times(1 / arrangement.tolerance());
            vertices.add(new Vertex(point.x(), point.y(), 0, i));
            reach = Math.max(reach, 3 * point.norm());
        }
        var tin = new IncrementalTin(1);
        for (int k = 0; k < 4; k++) {
            tin.add(new Vertex(k % 2 == 0 ? reach : -reach, k < 2 ? reach : -reach, 0, mesh.vertexCount() + k));
        }
        List<Vertex> shuffled = new ArrayList<>(vertices);
        Collections.shuffle(shuffled, new Random(1));
        tin.add(shuffled, null);
        List<IConstraint> constraints = new ArrayList<>();
        chains.forEach(chain -> constraints.add(new LinearConstraint(
                Arrays.stream(chain).mapToObj(vertices::get).toList())));
        tin.addConstraints(constraints, false);
        Map<Long, Integer> apexes = new HashMap<>();
        TriangleCollector.visitTriangles(tin, corners -> {
            for (int k = 0; k < 3; k++) {
                apexes.put(
                        key(corners[k].getIndex(), corners[(k + 1) % 3].getIndex()), corners[(k + 2) % 3].getIndex());
            }
        });
        return apexes;
    }

    /** Floods the labels from the segments inwards. */
    private void keepInside(Map<Long, Integer> apexes) throws InputException {
        Map<Long, Integer> edges = new HashMap<>();
        Deque<int[]> waiting = new ArrayDeque<>();
        for (int[] chain : chains) {
            for (int k = 1; k < chain.length; k++) {
                waiting.add(new int[] {chain[k - 1], chain[k], labelLeftOf(chain[k - 1], chain[k])});
                waiting.add(new int[] {chain[k], chain[k - 1], labelLeftOf(chain[k], chain[k - 1])});
            }
        }
        while (!waiting.isEmpty()) {
            int[] edge = waiting.poll();
            if (edge[2] == Arrangement.OUTSIDE || edges.containsKey(key(edge[0], edge[1]))) {
                continue;
            }
            Integer apex = apexes.get(key(edge[0], edge[1]));
            if (apex == null || apex >= mesh.vertexCount()) {
                throw new InputException(
                        place,
                        "sides come too close to each other near "
                                + mesh.point(edge[0]).describe(2)
                                + ". Let them cross or part clearly, or lower the size there.");
            }
            int[] corners = {edge[0], edge[1], apex};
            int triangle = mesh.addTriangle();
            mesh.set(triangle, edge[2], corners);
            for (int k = 0; k < 3; k++) {
                int from = corners[k];
                int to = corners[(k + 1) % 3];
                Segment segment = segments.get(key(from, to));
                edges.put(key(from, to), 3 * triangle + k);
                mesh.link(
                        3 * triangle + k,
                        edges.getOrDefault(key(to, from), NONE),
                        segment == null ? NONE : segment.piece);
                if (segment == null) {
                    waiting.add(new int[] {to, from, edge[2]});
                }
            }
        }
    }

    private int labelLeftOf(int from, int to) {
        return Objects.requireNonNull(segments.get(key(from, to))).label;
    }
}
