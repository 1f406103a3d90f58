package org.whitneypic.meshing;

import java.util.function.UnaryOperator;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/** A right-handed coordinate system in which a file gives nodes. Angles are in degrees. */
record Frame(Kind kind, Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
    static final Frame GLOBAL =
            new Frame(Kind.RECTANGULAR, Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    /** What three coordinates mean. */
    enum Kind {
        RECTANGULAR,
        /** r, azimuth, z. */
        CYLINDRICAL,
        /** r, angle from the z axis, azimuth. */
        SPHERICAL;

        /** The kind whose name begins with a letter, or else the rectangular one. */
        static Kind lettered(char letter) {
            return letter == 'C' ? CYLINDRICAL : letter == 'S' ? SPHERICAL : RECTANGULAR;
        }

        Vec3 rectangular(Vec3 c) {
            double first = Math.toRadians(c.y());
            double second = Math.toRadians(c.z());
            return switch (this) {
                case RECTANGULAR -> c;
                case CYLINDRICAL -> new Vec3(c.x() * StrictMath.cos(first), c.x() * StrictMath.sin(first), c.z());
                case SPHERICAL ->
                    new Vec3(
                                    StrictMath.sin(first) * StrictMath.cos(second),
                                    StrictMath.sin(first) * StrictMath.sin(second),
                                    StrictMath.cos(first))
                            .times(c.x());
            };
        }
    }

    /** The frame with one direction along its z axis and another in its xz plane. */
    static Frame of(Kind kind, Vec3 origin, Vec3 alongZ, Vec3 inXz, Place place) throws InputException {
        Vec3 z = unit(alongZ, place);
        Vec3 y = unit(z.cross(inXz), place);
        return new Frame(kind, origin, y.cross(z), y, z);
    }

    /** The frame that turns points about the axis from one point to another. */
    static Frame turning(Vec3 from, Vec3 to, double degrees, Place place) throws InputException {
        Vec3 axis = unit(to.minus(from), place);
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        UnaryOperator<Vec3> turn =
                v -> v.times(cos).plus(axis.cross(v).times(sin)).plus(axis.times(axis.dot(v) * (1 - cos)));
        return new Frame(
                Kind.RECTANGULAR,
                from.minus(turn.apply(from)),
                turn.apply(GLOBAL.x),
                turn.apply(GLOBAL.y),
                turn.apply(GLOBAL.z));
    }

    Vec3 global(Vec3 coordinates) {
        Vec3 local = kind.rectangular(coordinates);
        return origin.plus(x.times(local.x())).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    private static Vec3 unit(Vec3 direction, Place place) throws InputException {
        Vec3 unit = direction.times(1 / direction.norm());
        if (!unit.isFinite()) {
            throw new InputException(
                    place, "these points define no axes, as they coincide or lie on a line. Correct them.");
        }
        return unit;
    }
}
