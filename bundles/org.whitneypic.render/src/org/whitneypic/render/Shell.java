package org.whitneypic.render;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** A surface made of facets of tetrahedra, with the edges that give it its shape. */
final class Shell implements Triangles {
    /** The cosine of the least bend, 35°, that counts as a crease. */
    private static final double SMOOTH = Math.cos(Math.toRadians(35));

    private final Mesh mesh;
    private final int[] facets;
    private final Vec3[] normals;
    /** The two vertices of each edge. */
    private final int[] edges;
    /** For each edge the two triangles that meet smoothly in it; the second is none at a crease or a border. */
    private final int[] sides;

    /** Facets of different kinds have a border between them. */
    Shell(Mesh mesh, int[] facets, IntUnaryOperator kind) {
        this.mesh = mesh;
        this.facets = facets;
        normals = new Vec3[facets.length];
        Arrays.setAll(normals, this::outwards);
        int[] ends = new int[6 * facets.length];
        int[] pairs = new int[ends.length];
        Map<Long, Integer> open = new HashMap<>();
        int count = 0;
        for (int triangle = 0; triangle < facets.length; triangle++) {
            for (int k = 0; k < 3; k++) {
                int from = corner(triangle, k == 0 ? 1 : 0);
                int to = corner(triangle, k == 2 ? 1 : 2);
                long key = (long) from * mesh.vertexCount() + to;
                Integer met = open.remove(key);
                if (met == null) {
                    open.put(key, count);
                    ends[count] = from;
                    ends[count + 1] = to;
                    pairs[count] = triangle;
                    pairs[count + 1] = Mesh.NONE;
                    count += 2;
                } else if (kind.applyAsInt(facets[pairs[met]]) == kind.applyAsInt(facets[triangle])
                        && wing(pairs[met], from, to).dot(wing(triangle, from, to)) < -SMOOTH) {
                    pairs[met + 1] = triangle;
                }
            }
        }
        edges = Arrays.copyOf(ends, count);
        sides = Arrays.copyOf(pairs, count);
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int count() {
        return facets.length;
    }

    @Override
    public int corner(int triangle, int k) {
        return mesh.facetVertex(facets[triangle], k);
    }

    @Override
    public int cell(int triangle) {
        return mesh.facetCell(facets[triangle], 0);
    }

    int facet(int triangle) {
        return facets[triangle];
    }

    /** Whether a triangle is on the mesh's boundary and turns its outside to the viewer, who looks through it. */
    boolean isNearWall(int triangle, Vec3 towardsViewer) {
        return mesh.facetCell(facets[triangle], 1) == Mesh.NONE && normals[triangle].dot(towardsViewer) > -1e-9;
    }

    /** From 0 to 1, under a lamp above the viewer's left shoulder. Both sides are alike. */
    double light(int triangle, Orientation orientation) {
        Vec3 normal = normals[triangle];
        double facing = normal.dot(orientation.towardsViewer());
        double lit = 0.7 * facing - 0.35 * normal.dot(orientation.right()) + 0.62 * normal.dot(orientation.up());
        return Math.clamp(0.35 + 0.65 * Math.signum(facing) * lit, 0, 1);
    }

    /** The vertices, in pairs, of the edges that are not between near walls alone. */
    int[] farEdges(Vec3 towardsViewer) {
        return pairs(IntStream.range(0, edges.length / 2).filter(edge -> {
            int other = sides[2 * edge + 1];
            return !isNearWall(sides[2 * edge], towardsViewer)
                    || other != Mesh.NONE && !isNearWall(other, towardsViewer);
        }));
    }

    /** The vertices, in pairs, of the creases, the borders and the silhouette. */
    int[] contours(Projection seen) {
        return pairs(IntStream.range(0, edges.length / 2).filter(edge -> {
            int from = edges[2 * edge];
            int to = edges[2 * edge + 1];
            return sides[2 * edge + 1] == Mesh.NONE
                    || seen.turn(from, to, third(sides[2 * edge], from, to))
                                    * seen.turn(from, to, third(sides[2 * edge + 1], from, to))
                            > 0;
        }));
    }

    private int[] pairs(IntStream chosen) {
        int[] numbers = chosen.toArray();
        int[] ends = new int[2 * numbers.length];
        Arrays.setAll(ends, i -> edges[2 * numbers[i / 2] + i % 2]);
        return ends;
    }

    private int third(int triangle, int from, int to) {
        return corner(triangle, 0) ^ corner(triangle, 1) ^ corner(triangle, 2) ^ from ^ to;
    }

    /** A triangle's unit normal, by the right-hand rule from one of its edges. */
    private Vec3 wing(int triangle, int from, int to) {
        Vec3 start = position(from);
        Vec3 normal = position(to)
                .minus(start)
                .cross(position(third(triangle, from, to)).minus(start));
        return normal.times(1 / normal.norm());
    }

    private Vec3 outwards(int triangle) {
        Vec3 normal = wing(triangle, corner(triangle, 0), corner(triangle, 1));
        Vec3 out = position(corner(triangle, 0)).minus(mesh.centroid(cell(triangle)));
        return normal.times(Math.signum(normal.dot(out)));
    }
}
