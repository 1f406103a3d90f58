package org.whitneypic.meshing.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Vec3;

/** A layout's sides, cut where they meet, without the pieces that part nothing. */
final class Arrangement {
    /** The label of what lies outside the mesh. */
    static final int OUTSIDE = -1;

    static final int MOST_SIDES = 2000;

    /** Points closer than this share of the layout's extent are one. */
    private static final double RESOLUTION = 1e-6;

    /**
     * A piece of a side, between two corners.
     *
     * @param left the label on its left: the number of the first shape with the name that the cells there get
     */
    record Piece(Curve curve, int start, int end, int left, int right, Optional<String> name) {}

    /** Two pieces of which the second is the first, shifted. */
    record Twins(int first, int second, Vec3 shift) {}

    private final Layout layout;
    private final Place place;
    private final List<Side> sides;
    private final double tolerance;
    private final List<Vec3> corners = new ArrayList<>();
    private List<Piece> pieces;
    private final List<Twins> twins = new ArrayList<>();

    Arrangement(Layout layout, Place place) throws InputException {
        this.layout = layout;
        this.place = place;
        List<Side> all = layout.shapes().stream()
                .flatMap(shape -> shape.sides().stream())
                .toList();
        if (all.size() > MOST_SIDES) {
            throw new InputException(
                    place, "the geometry has more than " + MOST_SIDES + " sides. Mesh it with Gmsh instead.");
        }
        Bounds bounds = bounds(all.stream().map(Side::curve));
        tolerance = RESOLUTION * bounds.max().minus(bounds.min()).norm();
        sides = all.stream().filter(side -> side.curve().length() > tolerance).toList();
        findCorners();
        pieces = cut();
        if (pieces.isEmpty()) {
            throw new InputException(
                    place, "the shapes leave nothing to mesh. Add a domain, after any hole that covers it.");
        }
        pairSides();
    }

    List<Piece> pieces() {
        return pieces;
    }

    List<Twins> twins() {
        return twins;
    }

    Vec3 corner(int number) {
        return corners.get(number);
    }

    double tolerance() {
        return tolerance;
    }

    /** A box around some points along the curves, which a translation carries along. */
    private static Bounds bounds(Stream<Curve> curves) {
        List<Vec3> points = curves.flatMap(curve -> Stream.of(curve.from(), curve.at(0.5), curve.to()))
                .toList();
        return new Bounds(extreme(points, Math::min), extreme(points, Math::max));
    }

    private static Vec3 extreme(List<Vec3> points, DoubleBinaryOperator pick) {
        return points.stream()
                .reduce((a, b) -> new Vec3(pick.applyAsDouble(a.x(), b.x()), pick.applyAsDouble(a.y(), b.y()), 0))
                .orElse(Vec3.ZERO);
    }

    private void findCorners() throws InputException {
        sides.forEach(side -> List.of(side.curve().from(), side.curve().to()).forEach(this::addCorner));
        for (int i = 0; i < sides.size(); i++) {
            for (int j = 0; j < i; j++) {
                Crossings.of(sides.get(i).curve(), sides.get(j).curve(), tolerance)
                        .forEach(this::addCorner);
            }
            if (corners.size() > 2 * MOST_SIDES) {
                throw new InputException(
                        place, "the shapes cross each other thousands of times. Mesh them with Gmsh instead.");
            }
        }
    }

    private void addCorner(Vec3 point) {
        if (corners.stream().noneMatch(corner -> isSame(corner, point))) {
            corners.add(point);
        }
    }

    private boolean isSame(Vec3 a, Vec3 b) {
        return a.minus(b).norm() <= 2 * tolerance;
    }

    /** Where sides coincide, the last name counts. */
    private List<Piece> cut() {
        Map<List<Integer>, List<Piece>> byEnds = new LinkedHashMap<>();
        for (Side side : sides.reversed()) {
            Curve curve = side.curve();
            List<Integer> along = IntStream.range(0, corners.size())
                    .filter(corner -> curve.distance(corner(corner)) <= 2 * tolerance)
                    .boxed()
                    .sorted(Comparator.comparingDouble(corner -> curve.nearest(corner(corner))))
                    .toList();
            for (int i = 1; i < along.size(); i++) {
                int start = along.get(i - 1);
                int end = along.get(i);
                Curve part = curve.part(corner(start), corner(end));
                merge(
                        byEnds.computeIfAbsent(
                                List.of(Math.min(start, end), Math.max(start, end)), _ -> new ArrayList<>()),
                        labelled(part, start, end, side.name()));
            }
        }
        return byEnds.values().stream()
                .flatMap(List::stream)
                .filter(piece -> piece.left != piece.right)
                .toList();
    }

    private void merge(List<Piece> parallel, Piece piece) {
        for (int i = 0; i < parallel.size(); i++) {
            Piece known = parallel.get(i);
            if (isSame(known.curve.at(0.5), piece.curve.at(0.5))) {
                parallel.set(i, known.name.isPresent() ? known : piece);
                return;
            }
        }
        parallel.add(piece);
    }

    private Piece labelled(Curve curve, int start, int end, Optional<String> name) {
        Vec3 aside = new Vec3(0, 0, 3 * tolerance).cross(curve.direction(0.5));
        return new Piece(
                curve,
                start,
                end,
                label(curve.at(0.5).plus(aside)),
                label(curve.at(0.5).minus(aside)),
                name);
    }

    private int label(Vec3 point) {
        int top = OUTSIDE;
        for (int i = 0; i < layout.shapes().size(); i++) {
            Shape shape = layout.shapes().get(i);
            if ((top != OUTSIDE || shape.role() == Role.DOMAIN) && shape.contains(point)) {
                top = shape.role() == Role.HOLE ? OUTSIDE : i;
            }
        }
        return top == OUTSIDE ? OUTSIDE : firstLike(top);
    }

    /** Shapes of one name make one group, and so do all domains without a name. */
    private int firstLike(int number) {
        Shape shape = layout.shapes().get(number);
        return IntStream.range(0, number)
                .filter(i -> {
                    Shape other = layout.shapes().get(i);
                    return other.name().equals(shape.name())
                            && other.role() != Role.HOLE
                            && (shape.name().isPresent() || shape.role() == Role.DOMAIN && other.role() == Role.DOMAIN);
                })
                .findFirst()
                .orElse(number);
    }

    /** Gives each periodic side the corners of its partner, and then matches their pieces. */
    private void pairSides() throws InputException {
        Map<Layout.Pair, Vec3> shifts = new LinkedHashMap<>();
        for (Layout.Pair pair : layout.periodic()) {
            if (!pair.group().equals(pair.partner())
                    && named(pair.group()).length > 0
                    && named(pair.partner()).length > 0) {
                Vec3 shift = centroid(pair.partner()).minus(centroid(pair.group()));
                shifts.put(pair, shift);
                copyCorners(pair.group(), shift);
                copyCorners(pair.partner(), shift.times(-1));
            }
        }
        pieces = shifts.isEmpty() ? pieces : cut();
        for (Map.Entry<Layout.Pair, Vec3> pair : shifts.entrySet()) {
            for (int first : named(pair.getKey().group())) {
                twins.add(new Twins(first, twinOf(first, pair.getKey(), pair.getValue()), pair.getValue()));
            }
        }
    }

    private int[] named(String name) {
        return IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).name.equals(Optional.of(name)))
                .toArray();
    }

    /** The mean place along a side, however it is cut. An arc's lies at sin(θ/2) / (θ/2) of its radius. */
    private Vec3 centroid(String name) {
        Vec3 moment = Vec3.ZERO;
        double length = 0;
        for (int i : named(name)) {
            Curve curve = pieces.get(i).curve;
            Vec3 mean = curve instanceof Curve.Arc arc
                    ? arc.centre()
                            .plus(arc.at(0.5)
                                    .minus(arc.centre())
                                    .times(StrictMath.sin(arc.sweep() / 2) / (arc.sweep() / 2)))
                    : curve.at(0.5);
            moment = moment.plus(mean.times(curve.length()));
            length += curve.length();
        }
        return moment.times(1 / length);
    }

    private void copyCorners(String name, Vec3 shift) {
        for (int i : named(name)) {
            addCorner(pieces.get(i).curve.from().plus(shift));
            addCorner(pieces.get(i).curve.to().plus(shift));
        }
    }

    private int twinOf(int first, Layout.Pair pair, Vec3 shift) throws InputException {
        Curve curve = pieces.get(first).curve;
        for (int second : named(pair.partner())) {
            Curve other = pieces.get(second).curve;
            if (isSame(curve.at(0.5).plus(shift), other.at(0.5))
                    && other.distance(curve.from().plus(shift)) <= 2 * tolerance) {
                return second;
            }
        }
        throw new InputException(
                place,
                "the periodic side " + Suggestions.quote(pair.partner()) + " is not a translation of "
                        + Suggestions.quote(pair.group()) + ": nothing on it matches "
                        + curve.at(0.5).describe(2) + ". Give both the same length and shape.");
    }
}
