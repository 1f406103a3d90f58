package org.whitneypic.sources;

import static org.whitneypic.simulation.source.SourceContext.ELECTRONVOLT;
import static org.whitneypic.simulation.source.SourceContext.SPEED_OF_LIGHT;

import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.Vector3;

/** The velocities with which particles leave a wall. */
final class Launch {

    private Launch() {}

    /** The velocity in m/s along a unit vector, for a kinetic energy (γ − 1) mc² in eV and a mass in kg. */
    static Vector3 velocity(Vector3 direction, double energy, double mass) {
        double kinetic = energy / restEnergy(mass);
        return direction.times(SPEED_OF_LIGHT * Math.sqrt(kinetic * (2 + kinetic)) / (1 + kinetic));
    }

    /** mc² in eV. */
    static double restEnergy(double mass) {
        return mass * SPEED_OF_LIGHT * SPEED_OF_LIGHT / ELECTRONVOLT;
    }

    /** The vector with one component along a unit axis, and two across it. */
    static Vector3 around(Vector3 axis, double along, double first, double second) {
        Vector3 side = axis.cross(Math.abs(axis.z()) < 0.9 ? new Vector3(0, 0, 1) : new Vector3(1, 0, 0));
        Vector3 across = side.times(1 / side.norm());
        return axis.times(along)
                .plus(across.times(first))
                .plus(axis.cross(across).times(second));
    }

    /** The unit vector at an angle to a unit axis, with a random azimuth. */
    static Vector3 tilted(Vector3 axis, double angle, RandomGenerator random) {
        double azimuth = 2 * Math.PI * random.nextDouble();
        double sine = StrictMath.sin(angle);
        return around(axis, StrictMath.cos(angle), sine * StrictMath.cos(azimuth), sine * StrictMath.sin(azimuth));
    }
}
