package org.whitneypic.meshing.geometry;

import java.util.List;
import org.whitneypic.mesh.Vec3;

/** Where curves meet. */
public final class Crossings {
    private static final Vec3 UP = new Vec3(0, 0, 1);

    private Crossings() {}

    /**
     * The points at which two curves cross or touch, within a tolerance. Curves that overlap have none of their own.
     */
    public static List<Vec3> of(Curve a, Curve b, double tolerance) {
        if (a.at(0.5).minus(b.at(0.5)).norm() > (a.length() + b.length()) / 2 + tolerance) {
            return List.of();
        }
        List<Vec3> candidates = switch (a) {
            case Curve.Line line when b instanceof Curve.Line other -> lines(line, other);
            case Curve.Line line -> lineAndCircle(line.from(), line.direction(0), (Curve.Arc) b, tolerance);
            case Curve.Arc arc when b instanceof Curve.Arc other -> circles(arc, other, tolerance);
            case Curve.Arc arc -> lineAndCircle(b.from(), b.direction(0), arc, tolerance);
        };
        return candidates.stream()
                .filter(point -> a.distance(point) <= tolerance && b.distance(point) <= tolerance)
                .toList();
    }

    private static List<Vec3> lines(Curve.Line a, Curve.Line b) {
        double sine = a.direction(0).cross(b.direction(0)).z();
        double along = b.from().minus(a.from()).cross(b.direction(0)).z() / sine;
        return Math.abs(sine) > 1e-6 ? List.of(a.from().plus(a.direction(0).times(along))) : List.of();
    }

    private static List<Vec3> lineAndCircle(Vec3 origin, Vec3 direction, Curve.Arc arc, double tolerance) {
        Vec3 foot = origin.plus(direction.times(arc.centre().minus(origin).dot(direction)));
        double distance = foot.minus(arc.centre()).norm();
        if (distance > arc.radius() - tolerance) {
            return List.of(foot);
        }
        Vec3 half = direction.times(Math.sqrt(arc.radius() * arc.radius() - distance * distance));
        return List.of(foot.minus(half), foot.plus(half));
    }

    /** Two circles meet on their radical axis. */
    private static List<Vec3> circles(Curve.Arc a, Curve.Arc b, double tolerance) {
        Vec3 span = b.centre().minus(a.centre());
        double distance = span.norm();
        if (distance <= tolerance) {
            return List.of();
        }
        double along = (distance * distance + a.radius() * a.radius() - b.radius() * b.radius()) / (2 * distance);
        Vec3 unit = span.times(1 / distance);
        return lineAndCircle(a.centre().plus(unit.times(along)), UP.cross(unit), a, tolerance);
    }
}
