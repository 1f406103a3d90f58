package org.whitneypic.model.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.Condition;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.PicPackage.Literals;

/** Picks among the boundary facets of a mesh in its own unit. Making one takes a pass over the mesh. */
public final class FacetPicker {

    /** Degrees by which round-off may bend a flat face. */
    private static final double FLAT = 1e-4;

    private final Mesh mesh;
    private final int[] boundary;

    /** The boundary facets that meet at each vertex in 2-D, or at each edge in 3-D. */
    private final Map<Joint, List<Integer>> joined = new HashMap<>();

    /** A picker on this mesh. */
    public FacetPicker(Mesh mesh) {
        this.mesh = mesh;
        boundary = IntStream.range(0, mesh.facetCount())
                .filter(facet -> mesh.facetCell(facet, 1) == Mesh.NONE)
                .toArray();
        for (int facet : boundary) {
            for (Joint joint : joints(facet)) {
                joined.computeIfAbsent(joint, _ -> new ArrayList<>(2)).add(facet);
            }
        }
    }

    /** The facets of a stored group, ascending. There may be none. */
    public int[] pick(FacetGroup group, Scope scope) throws GeometryException {
        var values = new Values(group, scope);
        IntPredicate allowed = _ -> true;
        if (values.has(Literals.FACET_GROUP__WHERE)) {
            try {
                Condition condition =
                        scope.condition(group.getWhere(), mesh.bounds().size().norm());
                allowed = facet -> condition.holds(mesh.facetCentroid(facet), normal(facet));
            } catch (FormulaException e) {
                throw new GeometryException(group, Literals.FACET_GROUP__WHERE, e);
            }
        } else if (!values.has(Literals.FACET_GROUP__SEEDS)) {
            throw new GeometryException(
                    group,
                    null,
                    "it names no facets. Give it seeds=\"x y\", or a condition such as where=\"nx > 0.9\".");
        }
        if (!values.has(Literals.FACET_GROUP__SEEDS)) {
            return Arrays.stream(boundary).filter(allowed).toArray();
        }
        double angle = values.number(Literals.FACET_GROUP__ANGLE);
        var picked = new BitSet();
        for (double[] seed : values.rows(Literals.FACET_GROUP__SEEDS)) {
            if (seed.length < mesh.dimension() || seed.length > 3) {
                throw values.fault(
                        Literals.FACET_GROUP__SEEDS,
                        "a point in this mesh has " + mesh.dimension() + " coordinates, not " + seed.length
                                + ". Separate points by semicolons.");
            }
            spread(nearest(new Vec3(seed[0], seed[1], mesh.dimension() == 3 ? seed[2] : 0)), angle, allowed, picked);
        }
        return picked.stream().toArray();
    }

    /** The boundary facet that comes closest to a point. */
    public int nearest(Vec3 point) {
        int best = boundary[0];
        double least = Double.POSITIVE_INFINITY;
        for (int facet : boundary) {
            double distance = distance(point, facet);
            if (distance < least) {
                least = distance;
                best = facet;
            }
        }
        return best;
    }

    /** The boundary facets that can be reached from one without bending by more than an angle at once, ascending. */
    public int[] spread(int facet, double degrees) {
        var picked = new BitSet();
        spread(facet, degrees, _ -> true, picked);
        return picked.stream().toArray();
    }

    private void spread(int first, double degrees, IntPredicate allowed, BitSet picked) {
        if (picked.get(first) || !allowed.test(first)) {
            return;
        }
        double leastCosine = Math.cos(Math.toRadians(Math.min(degrees + FLAT, 180)));
        picked.set(first);
        Deque<Integer> front = new ArrayDeque<>(List.of(first));
        while (!front.isEmpty()) {
            int facet = front.pop();
            Vec3 normal = normal(facet);
            for (Joint joint : joints(facet)) {
                for (int next : joined.getOrDefault(joint, List.of())) {
                    if (!picked.get(next) && normal.dot(normal(next)) >= leastCosine && allowed.test(next)) {
                        picked.set(next);
                        front.push(next);
                    }
                }
            }
        }
    }

    private Vec3 normal(int facet) {
        int cell = mesh.facetCell(facet, 0);
        Vec3 inwards = mesh.gradient(cell, mesh.oppositeCorner(cell, facet));
        return inwards.times(-1 / inwards.norm());
    }

    private double distance(Vec3 point, int facet) {
        Vec3 a = corner(facet, 0);
        Vec3 b = corner(facet, 1);
        if (mesh.dimension() == 2) {
            return distance(point, a, b);
        }
        Vec3 c = corner(facet, 2);
        Vec3 across = b.minus(a).cross(c.minus(a));
        if (isLeft(point, a, b, across) && isLeft(point, b, c, across) && isLeft(point, c, a, across)) {
            return Math.abs(point.minus(a).dot(across)) / across.norm();
        }
        return Math.min(distance(point, a, b), Math.min(distance(point, b, c), distance(point, c, a)));
    }

    private static double distance(Vec3 point, Vec3 from, Vec3 to) {
        Vec3 along = to.minus(from);
        double share = Math.clamp(point.minus(from).dot(along) / along.dot(along), 0, 1);
        return point.minus(from.plus(along.times(share))).norm();
    }

    private static boolean isLeft(Vec3 point, Vec3 from, Vec3 to, Vec3 up) {
        return to.minus(from).cross(point.minus(from)).dot(up) >= 0;
    }

    private Vec3 corner(int facet, int k) {
        return mesh.position(mesh.facetVertex(facet, k));
    }

    private List<Joint> joints(int facet) {
        int a = mesh.facetVertex(facet, 0);
        int b = mesh.facetVertex(facet, 1);
        if (mesh.dimension() == 2) {
            return List.of(new Joint(a, a), new Joint(b, b));
        }
        int c = mesh.facetVertex(facet, 2);
        return List.of(new Joint(a, b), new Joint(a, c), new Joint(b, c));
    }

    private record Joint(int low, int high) {}
}
