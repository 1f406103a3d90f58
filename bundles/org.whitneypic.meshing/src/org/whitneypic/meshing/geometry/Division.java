package org.whitneypic.meshing.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/** Divides an arrangement's pieces into segments of the wanted size, alike on periodic twins. */
final class Division {
    /** An arc's segments turn by no more than this: 24 to a circle. */
    private static final double MOST_TURN = Math.PI / 12;

    private static final int SAMPLES_PER_SEGMENT = 4;
    private static final int MOST_SEGMENTS = 50_000;

    /** Near a cusp no segment is short enough, so halving ends here. */
    private static final int MOST_HALVINGS = 5;

    private final Arrangement arrangement;
    private final Sizing sizing;
    private final Place place;
    private final BooleanSupplier cancelled;
    private final List<Arrangement.Piece> pieces;

    /** For each piece, the size that it asks for on its own account. */
    private final double[] limits;

    private long samples;

    Division(Arrangement arrangement, Sizing sizing, Place place, BooleanSupplier cancelled) {
        this.arrangement = arrangement;
        this.sizing = sizing;
        this.place = place;
        this.cancelled = cancelled;
        pieces = arrangement.pieces();
        limits = pieces.stream().mapToDouble(this::limit).toArray();
    }

    private double limit(Arrangement.Piece piece) {
        double named = piece.name().map(sizing.sideSizes()::get).orElse(Double.POSITIVE_INFINITY);
        double curved = piece.curve() instanceof Curve.Arc arc ? MOST_TURN * arc.radius() : Double.POSITIVE_INFINITY;
        return Math.min(piece.curve().length(), Math.min(named, curved));
    }

    /** For each piece, the points strictly between its corners, in its direction. */
    List<List<Vec3>> points() throws InputException {
        Map<Integer, List<Vec3>> points = new HashMap<>();
        for (Arrangement.Twins twins : arrangement.twins()) {
            List<Vec3> first = divide(twins.first(), List.of(Vec3.ZERO, twins.shift()), twins.second());
            Curve other = pieces.get(twins.second()).curve();
            points.put(twins.first(), first);
            points.put(
                    twins.second(),
                    first.stream()
                            .map(twins.shift()::plus)
                            .sorted(Comparator.comparingDouble(other::nearest))
                            .toList());
        }
        List<List<Vec3>> all = new ArrayList<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            List<Vec3> paired = points.get(piece);
            all.add(paired != null ? paired : divide(piece, List.of(Vec3.ZERO), piece));
        }
        return all;
    }

    /** Spaces the points evenly in ∫ ds / size. */
    private List<Vec3> divide(int piece, List<Vec3> shifts, int twin) throws InputException {
        Curve curve = pieces.get(piece).curve();
        List<double[]> marks = new ArrayList<>(List.of(new double[] {0, 0}));
        double fraction = 0;
        double count = 0;
        while (fraction < 1) {
            double stride =
                    Math.min(1 - fraction, size(curve.at(fraction), shifts) / curve.length() / SAMPLES_PER_SEGMENT);
            count += stride * curve.length() / size(curve.at(fraction + stride / 2), shifts);
            fraction += stride;
            marks.add(new double[] {fraction, count});
        }
        int segments = Math.max(1, (int) Math.ceil(count - 0.3));
        List<Vec3> points = new ArrayList<>();
        double before = 0;
        int mark = 1;
        for (int i = 1; i <= segments; i++) {
            double wanted = count * i / segments;
            while (mark < marks.size() - 1 && marks.get(mark)[1] < wanted) {
                mark++;
            }
            double[] low = marks.get(mark - 1);
            double[] high = marks.get(mark);
            double next = i == segments ? 1 : low[0] + (high[0] - low[0]) * (wanted - low[1]) / (high[1] - low[1]);
            new Clearance(piece, twin, shifts, points).add(before, next, MOST_HALVINGS);
            before = next;
        }
        return points.subList(0, points.size() - 1);
    }

    private double size(Vec3 at, List<Vec3> shifts) throws InputException {
        Mesher.checkCancelled(cancelled);
        if (++samples > 2L * SAMPLES_PER_SEGMENT * MOST_SEGMENTS) {
            throw new InputException(
                    place, "the sides would have more than " + MOST_SEGMENTS + " edges. Raise the size on them.");
        }
        double size = Double.POSITIVE_INFINITY;
        for (Vec3 shift : shifts) {
            Vec3 point = at.plus(shift);
            size = Math.min(size, sizing.at(point, place));
            for (int i = 0; i < limits.length; i++) {
                if (limits[i] < size) {
                    size = Math.min(
                            size,
                            limits[i] + Sizing.GRADE * pieces.get(i).curve().distance(point));
                }
            }
        }
        return Math.max(size, 4 * arrangement.tolerance());
    }

    /** Halves an arc's segment until nothing lies near enough to come between it and its chord. */
    private final class Clearance {
        private final int piece;
        private final int twin;
        private final List<Vec3> shifts;
        private final List<Vec3> points;

        Clearance(int piece, int twin, List<Vec3> shifts, List<Vec3> points) {
            this.piece = piece;
            this.twin = twin;
            this.shifts = shifts;
            this.points = points;
        }

        void add(double from, double to, int halvings) {
            Curve curve = pieces.get(piece).curve();
            if (halvings > 0 && curve instanceof Curve.Arc && isCrowded(curve, from, to)) {
                add(from, (from + to) / 2, halvings - 1);
                add((from + to) / 2, to, halvings - 1);
            } else {
                points.add(curve.at(to));
            }
        }

        private boolean isCrowded(Curve curve, double from, double to) {
            Vec3 middle = curve.at((from + to) / 2);
            double bulge =
                    middle.minus(curve.at(from).plus(curve.at(to)).times(0.5)).norm();
            for (int i = 0; i < pieces.size(); i++) {
                for (int k = 0; k < shifts.size() && i != piece && i != twin; k++) {
                    Curve other = pieces.get(i).curve();
                    Vec3 shift = shifts.get(k);
                    Vec3 near = other.at(other.nearest(middle.plus(shift)));
                    if (Stream.of(near, other.from(), other.to())
                            .anyMatch(point -> intrudes(curve, point.minus(shift), from, to, bulge))) {
                        return true;
                    }
                }
            }
            return false;
        }

        /** Only what lies on the chord's side of the arc can come between. */
        private boolean intrudes(Curve curve, Vec3 point, double from, double to, double bulge) {
            Curve.Arc arc = (Curve.Arc) curve;
            double depth = arc.radius() - point.minus(arc.centre()).norm();
            double at = curve.nearest(point);
            return depth > 2 * arrangement.tolerance() && depth < 2 * bulge && at > from && at < to;
        }
    }
}
