package org.whitneypic.meshing.geometry;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.mesh.Vec3;

/** Meshes a layout. The same layout always gives the same mesh. */
public final class Mesher {
    /** The most cells that a mesh made here may have. */
    public static final int MOST_CELLS = 20_000_000;

    private static final int SWEEPS = 4;

    private Mesher() {}

    /**
     * Triangles with no angle under 25°, except in the wedges of sharper corners.
     *
     * @param refinements how often to cut each triangle into four afterwards, with new vertices on the true arcs
     * @param place where refusals are reported
     * @throws CancellationException if it is cancelled
     */
    public static Mesh mesh(Layout layout, int refinements, Place place, BooleanSupplier cancelled)
            throws InputException {
        var arrangement = new Arrangement(layout, place);
        List<List<Vec3>> points = new Division(arrangement, layout.sizing(), place, cancelled).points();
        Triangulation triangles = Skeleton.of(arrangement, points, place);
        refuseIfPlainlyTooLarge(triangles, layout.sizing(), refinements, place);
        new Front(triangles, layout.sizing(), place).advance(cancelled);
        var refiner = new AngleRefiner(triangles, arrangement);
        Smoother.smooth(triangles, refiner::isFixed, SWEEPS, cancelled);
        refiner.refine(place, cancelled);
        Smoother.smooth(triangles, refiner::isFixed, 1, cancelled);
        refiner.refine(place, cancelled);
        Mesh mesh = build(triangles, arrangement, layout, place);
        List<Curve.Arc> arcs = arrangement.pieces().stream()
                .map(Arrangement.Piece::curve)
                .filter(Curve.Arc.class::isInstance)
                .map(Curve.Arc.class::cast)
                .toList();
        for (int i = 0; i < refinements; i++) {
            checkCancelled(cancelled);
            mesh = Refinement.once(mesh, (a, b) -> midpoint(arcs, 2 * arrangement.tolerance(), a, b), place);
        }
        return mesh;
    }

    private static void refuseIfPlainlyTooLarge(Triangulation skeleton, Sizing sizing, int refinements, Place place)
            throws InputException {
        double cells = 0;
        for (int edge = 0; edge < 3 * skeleton.triangleCount(); edge += 3) {
            Vec3 a = skeleton.start(edge);
            Vec3 b = skeleton.start(edge + 1);
            Vec3 c = skeleton.start(edge + 2);
            double size =
                    Math.max(sizing.at(a, place), sizing.at(a.plus(b).plus(c).times(1.0 / 3), place));
            cells += Math.max(1, Triangulation.orientation(a, b, c) * 2 / Math.sqrt(3) / (size * size));
        }
        if (cells * Math.pow(4, refinements) > MOST_CELLS) {
            throw tooLarge(place);
        }
    }

    private static Mesh build(Triangulation triangles, Arrangement arrangement, Layout layout, Place place)
            throws InputException {
        var builder = new MeshBuilder(2);
        for (int vertex = 0; vertex < triangles.vertexCount(); vertex++) {
            builder.addVertex(
                    triangles.point(vertex).x(), triangles.point(vertex).y(), 0);
        }
        for (int edge = 0; edge < 3 * triangles.triangleCount(); edge++) {
            int from = triangles.origin(edge);
            int to = triangles.origin(Triangulation.next(edge));
            if (edge % 3 == 0) {
                int cell = builder.addCell(from, to, triangles.origin(edge + 2));
                layout.shapes()
                        .get(triangles.label(edge / 3))
                        .name()
                        .ifPresent(name -> builder.addToCellGroup(name, cell));
            }
            if (triangles.piece(edge) != Triangulation.NONE) {
                arrangement
                        .pieces()
                        .get(triangles.piece(edge))
                        .name()
                        .ifPresent(name -> builder.addToFacetGroup(name, from, to));
            }
        }
        return builder.build(place, warning -> {});
    }

    /** The middle of an edge: on an arc if the edge is a short chord of it. */
    private static Vec3 midpoint(List<Curve.Arc> arcs, double tolerance, Vec3 a, Vec3 b) {
        for (Curve.Arc arc : arcs) {
            if (Math.abs(a.minus(arc.centre()).norm() - arc.radius()) <= tolerance
                    && a.minus(b).norm() < arc.radius() / 2
                    && arc.distance(a) <= tolerance
                    && arc.distance(b) <= tolerance) {
                return arc.between(a, b, 0.5);
            }
        }
        return a.plus(b).times(0.5);
    }

    static void checkCancelled(BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    static InputException tooLarge(Place place) {
        return new InputException(
                place, "the mesh would have more than " + MOST_CELLS + " cells. Raise the size, or refine less.");
    }
}
