package org.whitneypic.meshing.geometry;

import org.whitneypic.mesh.Vec3;

/** A line or an arc in the xy plane. A fraction of it goes by length. */
public sealed interface Curve {
    Vec3 from();

    Vec3 to();

    Vec3 at(double fraction);

    double length();

    /** The fraction at which it comes nearest to a point. */
    double nearest(Vec3 point);

    /** The unit tangent. */
    Vec3 direction(double fraction);

    /** Its part between two points on it, given in its own direction. */
    Curve part(Vec3 start, Vec3 end);

    /** The signed angle through which it turns as seen from a point. */
    double angleFrom(Vec3 point);

    default double distance(Vec3 point) {
        return at(nearest(point)).minus(point).norm();
    }

    /** The point on it at a fraction of the way between two others. */
    default Vec3 between(Vec3 a, Vec3 b, double fraction) {
        return at((1 - fraction) * nearest(a) + fraction * nearest(b));
    }

    /** The angle from one direction to another, from −π to π. */
    static double angle(Vec3 a, Vec3 b) {
        return StrictMath.atan2(a.cross(b).z(), a.dot(b));
    }

    /** A straight line. */
    record Line(Vec3 from, Vec3 to) implements Curve {
        @Override
        public Vec3 at(double fraction) {
            return fraction == 1 ? to : from.plus(to.minus(from).times(fraction));
        }

        @Override
        public double length() {
            return to.minus(from).norm();
        }

        @Override
        public double nearest(Vec3 point) {
            Vec3 span = to.minus(from);
            return span.dot(span) == 0 ? 0 : Math.clamp(point.minus(from).dot(span) / span.dot(span), 0, 1);
        }

        @Override
        public Vec3 direction(double fraction) {
            return to.minus(from).times(1 / length());
        }

        @Override
        public Curve part(Vec3 start, Vec3 end) {
            return new Line(start, end);
        }

        @Override
        public double angleFrom(Vec3 point) {
            return angle(from.minus(point), to.minus(point));
        }
    }

    /**
     * An arc of less than a whole circle.
     *
     * @param sweep in radians, positive if it runs anticlockwise
     */
    record Arc(Vec3 centre, Vec3 from, Vec3 to, double sweep) implements Curve {
        /** The arc whose ends are equally far from a centre. */
        public static Arc around(Vec3 centre, Vec3 from, Vec3 to, boolean anticlockwise) {
            return new Arc(centre, from, to, turned(angle(from.minus(centre), to.minus(centre)), anticlockwise));
        }

        /** The arc through three points, or the line if they are in one. */
        public static Curve through(Vec3 from, Vec3 via, Vec3 to) {
            Vec3 a = via.minus(from);
            Vec3 b = to.minus(from);
            double twice = 2 * a.cross(b).z();
            if (Math.abs(twice) <= 1e-6 * a.norm() * b.norm()) {
                return new Line(from, to);
            }
            Vec3 normal = b.times(a.dot(a)).minus(a.times(b.dot(b)));
            return around(from.plus(new Vec3(normal.y() / twice, -normal.x() / twice, 0)), from, to, twice > 0);
        }

        private static double turned(double angle, boolean anticlockwise) {
            if (anticlockwise) {
                return angle < 0 ? angle + 2 * Math.PI : angle;
            }
            return angle > 0 ? angle - 2 * Math.PI : angle;
        }

        public double radius() {
            return from.minus(centre).norm();
        }

        @Override
        public Vec3 at(double fraction) {
            if (fraction == 0 || fraction == 1) {
                return fraction == 0 ? from : to;
            }
            Vec3 arm = from.minus(centre);
            double cos = StrictMath.cos(fraction * sweep);
            double sin = StrictMath.sin(fraction * sweep);
            return centre.plus(new Vec3(cos * arm.x() - sin * arm.y(), sin * arm.x() + cos * arm.y(), 0));
        }

        @Override
        public double length() {
            return radius() * Math.abs(sweep);
        }

        @Override
        public double nearest(Vec3 point) {
            return sweep == 0 ? 0 : Math.clamp(0.5 + angle(at(0.5).minus(centre), point.minus(centre)) / sweep, 0, 1);
        }

        @Override
        public Vec3 direction(double fraction) {
            return new Vec3(0, 0, Math.signum(sweep) / radius())
                    .cross(at(fraction).minus(centre));
        }

        @Override
        public Curve part(Vec3 start, Vec3 end) {
            return new Arc(centre, start, end, sweep * (nearest(end) - nearest(start)));
        }

        /** From inside its circle, an arc is seen to turn its own way only. */
        @Override
        public double angleFrom(Vec3 point) {
            double chord = angle(from.minus(point), to.minus(point));
            return point.minus(centre).norm() < radius() ? turned(chord, sweep > 0) : chord;
        }
    }
}
