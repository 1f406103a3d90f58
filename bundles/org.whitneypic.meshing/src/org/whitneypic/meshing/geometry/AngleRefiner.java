package org.whitneypic.meshing.geometry;

import static org.whitneypic.meshing.geometry.Triangulation.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/**
 * Ruppert's Delaunay refinement: a thin triangle gets a vertex at its circumcentre, unless that would crowd a segment,
 * which is then split on its true curve. Triangles that span a sharp corner's wedge are left as they are.
 */
final class AngleRefiner {
    private static final double LEAST_SINE = StrictMath.sin(Math.toRadians(25.05));

    /** A wedge narrower than this cannot be filled with good triangles. */
    private static final double SHARP = Math.toRadians(30);

    /** Segments at a corner below this are split on concentric circles, or they would crowd each other for ever. */
    private static final double ACUTE = Math.toRadians(60);

    private final Triangulation mesh;
    private final Arrangement arrangement;
    private final Map<Integer, Set<Integer>> piecesAt = new HashMap<>();
    private final Set<Vec3> acuteCorners = new HashSet<>();
    private final Deque<Integer> waiting = new ArrayDeque<>();

    /** As a last guard, edges this short are left alone. */
    private final double shortest;

    AngleRefiner(Triangulation mesh, Arrangement arrangement) {
        this.mesh = mesh;
        this.arrangement = arrangement;
        shortest = 2 * arrangement.tolerance();
        for (int edge = 0; edge < 3 * mesh.triangleCount(); edge++) {
            if (mesh.piece(edge) != NONE) {

                noteOnPiece(mesh.origin(edge), mesh.piece(edge));
                noteOnPiece(mesh.origin(Triangulation.next(edge)), mesh.piece(edge));
            }
        }
        Map<Vec3, List<Vec3>> directions = new HashMap<>();
        for (Arrangement.Piece piece : arrangement.pieces()) {
            directions
                    .computeIfAbsent(piece.curve().from(), _ -> new ArrayList<>())
                    .add(piece.curve().direction(0));
            directions
                    .computeIfAbsent(piece.curve().to(), _ -> new ArrayList<>())
                    .add(piece.curve().direction(1).times(-1));
        }
        directions.forEach((corner, ways) -> {
            if (ways.stream()
                    .anyMatch(a -> ways.stream()
                                    .filter(b -> Math.abs(Curve.angle(a, b)) < ACUTE)
                                    .count()
                            > 1)) {
                acuteCorners.add(corner);
            }
        });
    }

    private void noteOnPiece(int vertex, int piece) {
        piecesAt.computeIfAbsent(vertex, _ -> new HashSet<>()).add(piece);
    }

    /** Whether a vertex lies on a piece, and so may not move. */
    boolean isFixed(int vertex) {
        return piecesAt.containsKey(vertex);
    }

    void refine(Place place, BooleanSupplier cancelled) throws InputException {
        IntStream.range(0, mesh.triangleCount()).filter(this::isThin).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            int triangle = waiting.poll();
            if (isThin(triangle)) {
                Mesher.checkCancelled(cancelled);
                if (mesh.triangleCount() > Mesher.MOST_CELLS) {
                    throw Mesher.tooLarge(place);
                }
                mend(triangle);
            }
        }
    }

    private boolean isThin(int triangle) {
        int edge = 3 * triangle;
        for (int other = edge + 1; other < 3 * triangle + 3; other++) {
            edge = mesh.length(other) < mesh.length(edge) ? other : edge;
        }
        double diameter =
                2 * mesh.circumcentre(triangle).minus(mesh.start(edge)).norm();
        return mesh.length(edge) < LEAST_SINE * diameter && mesh.length(edge) > shortest && !spansWedge(edge);
    }

    private boolean spansWedge(int edge) {
        Set<Integer> first = piecesAt.getOrDefault(mesh.origin(edge), Set.of());
        Set<Integer> second = piecesAt.getOrDefault(mesh.origin(Triangulation.next(edge)), Set.of());
        return first.stream().anyMatch(a -> second.stream().anyMatch(b -> !a.equals(b) && meetSharply(a, b, edge)));
    }

    private boolean meetSharply(int a, int b, int edge) {
        Curve one = arrangement.pieces().get(a).curve();
        Curve other = arrangement.pieces().get(b).curve();
        return Stream.of(one.from(), one.to())
                .filter(corner ->
                        acuteCorners.contains(corner) && (corner.equals(other.from()) || corner.equals(other.to())))
                .anyMatch(corner -> Math.abs(Curve.angle(away(one, corner), away(other, corner))) < SHARP
                        && Math.abs(Curve.angle(
                                        mesh.start(edge).minus(corner),
                                        mesh.end(edge).minus(corner)))
                                < SHARP);
    }

    private static Vec3 away(Curve curve, Vec3 corner) {
        return corner.equals(curve.from())
                ? curve.direction(0)
                : curve.direction(1).times(-1);
    }

    private void mend(int triangle) {
        Vec3 centre = mesh.circumcentre(triangle);
        Cavity cavity = Cavity.of(mesh, centre, triangle);
        Optional<Cavity.Rim> crowded = cavity.rim().stream()
                .filter(side -> side.piece() != NONE
                        && (!cavity.faces(side)
                                || mesh.point(side.from())
                                                .minus(centre)
                                                .dot(mesh.point(side.to()).minus(centre))
                                        < 0))
                .max(Comparator.comparingDouble(side -> mesh.length(side.edge())));
        if (crowded.isEmpty() && cavity.canBeFilled()) {
            waiting.addAll(cavity.fill());
        } else if (crowded.isPresent()
                && mesh.length(crowded.get().edge()) > 2 * shortest
                && split(crowded.get().edge())) {
            waiting.add(triangle);
        }
    }

    /** Splits a segment, and its periodic twin at the same place. */
    private boolean split(int segment) {
        int piece = mesh.piece(segment);
        Vec3 point = splitPoint(segment);
        if (!splitAt(segment, point)) {
            return false;
        }
        for (Arrangement.Twins twins : arrangement.twins()) {
            if (twins.first() == piece || twins.second() == piece) {
                int other = twins.first() + twins.second() - piece;
                Vec3 image = point.plus(twins.shift().times(twins.first() == piece ? 1 : -1));
                IntStream.range(0, 3 * mesh.triangleCount())
                        .filter(edge -> mesh.piece(edge) == other
                                && mesh.start(edge)
                                                .minus(image)
                                                .dot(mesh.end(edge).minus(image))
                                        < 0)
                        .findFirst()
                        .ifPresent(edge -> splitAt(edge, image));
            }
        }
        return true;
    }

    private Vec3 splitPoint(int segment) {
        Curve curve = arrangement.pieces().get(mesh.piece(segment)).curve();
        Vec3 start = mesh.start(segment);
        Vec3 end = mesh.end(segment);
        if (acuteCorners.contains(start) == acuteCorners.contains(end)) {
            return curve.between(start, end, 0.5);
        }
        double length = mesh.length(segment);
        double shell = Math.scalb(1.0, Math.getExponent(length * 2 / 3)) / length;
        return curve.between(start, end, acuteCorners.contains(start) ? shell : 1 - shell);
    }

    private boolean splitAt(int segment, Vec3 point) {
        int piece = mesh.piece(segment);
        Optional<Cavity> cavity = Stream.of(true, false)
                .map(grows -> Cavity.splitting(mesh, point, segment, grows))
                .filter(Cavity::canBeFilled)
                .findFirst();
        if (cavity.isPresent()) {
            noteOnPiece(mesh.vertexCount(), piece);
            waiting.addAll(cavity.get().fill());
        }
        return cavity.isPresent();
    }
}
