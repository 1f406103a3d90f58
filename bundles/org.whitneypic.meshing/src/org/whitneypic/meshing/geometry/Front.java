package org.whitneypic.meshing.geometry;

import static org.whitneypic.meshing.geometry.Triangulation.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/**
 * Fills a triangulation by Rebay's frontal Delaunay method. Beside each finished triangle it puts the vertex that makes
 * the next one equilateral, so most of the mesh becomes a regular lattice, which has the longest stable time step.
 */
final class Front {
    /** A triangle is finished when its circumradius is below this share of the size; an equilateral one has 0.577. */
    private static final double FINISHED = 0.72;

    /** No vertex comes nearer to another than this share of the size. */
    private static final double NEAREST = 0.65;

    /** Nor nearer to a segment than this. */
    private static final double NEAREST_TO_SEGMENT = 0.45;

    /** A triangle that waits, as long as the vertex that made it is its last corner. */
    private record Waiting(int triangle, int lastCorner, double coarseness) {}

    private final Triangulation mesh;
    private final Sizing sizing;
    private final Place place;
    private final BitSet finished = new BitSet();
    private final BitSet queued = new BitSet();
    private final PriorityQueue<Waiting> queue =
            new PriorityQueue<>(Comparator.comparingDouble(waiting -> -waiting.coarseness));
    private double[] sizes;

    Front(Triangulation mesh, Sizing sizing, Place place) {
        this.mesh = mesh;
        this.sizing = sizing;
        this.place = place;
        sizes = new double[mesh.vertexCount()];
        Arrays.fill(sizes, Double.POSITIVE_INFINITY);
        for (int edge = 0; edge < 3 * mesh.triangleCount(); edge++) {
            if (mesh.piece(edge) != NONE) {
                for (int vertex : new int[] {mesh.origin(edge), mesh.origin(Triangulation.next(edge))}) {
                    sizes[vertex] = Math.min(sizes[vertex], mesh.length(edge));
                }
            }
        }
    }

    void advance(BooleanSupplier cancelled) throws InputException {
        review(IntStream.range(0, mesh.triangleCount()).boxed().toList());
        while (!queue.isEmpty()) {
            Waiting next = queue.poll();
            if (!finished.get(next.triangle) && mesh.origin(3 * next.triangle + 2) == next.lastCorner) {
                Mesher.checkCancelled(cancelled);
                if (mesh.triangleCount() > Mesher.MOST_CELLS) {
                    throw Mesher.tooLarge(place);
                }
                queued.clear(next.triangle);
                grow(next.triangle);
            }
        }
    }

    private void review(List<Integer> changed) throws InputException {
        for (int triangle : changed) {
            queued.clear(triangle);
            finished.set(triangle, coarseness(triangle) < FINISHED);
        }
        for (int triangle : changed) {
            if (finished.get(triangle)) {
                offerNeighbours(triangle);
            } else {
                offer(triangle);
            }
        }
    }

    private void offerNeighbours(int triangle) throws InputException {
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            if (mesh.twin(edge) != NONE) {
                offer(mesh.twin(edge) / 3);
            }
        }
    }

    private void offer(int triangle) throws InputException {
        if (!finished.get(triangle) && !queued.get(triangle) && frontEdge(triangle) != NONE) {
            queued.set(triangle);
            queue.add(new Waiting(triangle, mesh.origin(3 * triangle + 2), coarseness(triangle)));
        }
    }

    private double coarseness(int triangle) throws InputException {
        int edge = 3 * triangle;
        Vec3 centroid = mesh.start(edge)
                .plus(mesh.start(edge + 1))
                .plus(mesh.start(edge + 2))
                .times(1.0 / 3);
        double mean = (sizes[mesh.origin(edge)] + sizes[mesh.origin(edge + 1)] + sizes[mesh.origin(edge + 2)]) / 3;
        return mesh.circumcentre(triangle).minus(mesh.start(edge)).norm() / Math.min(mean, sizing.at(centroid, place));
    }

    /** The shortest of a triangle's edges that lie on a segment or beside a finished triangle. */
    private int frontEdge(int triangle) {
        int best = NONE;
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            boolean onFront = mesh.piece(edge) != NONE || finished.get(mesh.twin(edge) / 3);
            if (onFront && (best == NONE || mesh.length(edge) < mesh.length(best))) {
                best = edge;
            }
        }
        return best;
    }

    private void grow(int triangle) throws InputException {
        int edge = frontEdge(triangle);
        if (edge == NONE) {
            return;
        }
        double half = mesh.length(edge) / 2;
        Vec3 middle = mesh.start(edge).plus(mesh.end(edge)).times(0.5);
        Vec3 inward = new Vec3(0, 0, 0.5 / half).cross(mesh.end(edge).minus(mesh.start(edge)));
        double here = (sizes[mesh.origin(edge)] + sizes[mesh.origin(Triangulation.next(edge))]) / 2;
        double size = Math.min(here * (1 + Sizing.GRADE / 2), sizing.at(middle, place));
        double room = mesh.circumcentre(triangle).minus(middle).dot(inward);
        double height = Math.min(
                Math.sqrt(Math.max(size * size - half * half, half * half)), room > half ? room : Math.max(room, 0.0));
        Vec3 point = middle.plus(inward.times(height));
        Cavity cavity = Cavity.of(mesh, point, triangle);
        if (cavity.canBeFilled() && cavity.rim().stream().allMatch(side -> isClear(side, point, size))) {
            double grown = sizing.at(point, place);
            for (Cavity.Rim side : cavity.rim()) {
                grown = Math.min(
                        grown,
                        sizes[side.from()]
                                + Sizing.GRADE
                                        * mesh.point(side.from()).minus(point).norm());
            }
            sizes = mesh.vertexCount() < sizes.length ? sizes : Arrays.copyOf(sizes, 2 * sizes.length);
            sizes[mesh.vertexCount()] = grown;
            review(cavity.fill());
        } else {
            finished.set(triangle);
            offerNeighbours(triangle);
        }
    }

    private boolean isClear(Cavity.Rim side, Vec3 point, double size) {
        Vec3 from = mesh.point(side.from());
        return from.minus(point).norm() > NEAREST * Math.min(size, sizes[side.from()])
                && (side.piece() == NONE
                        || new Curve.Line(from, mesh.point(side.to())).distance(point)
                                > NEAREST_TO_SEGMENT * mesh.length(side.edge()));
    }
}
