package org.whitneypic.sources;

import static org.whitneypic.simulation.source.SourceContext.ELECTRONVOLT;
import static org.whitneypic.simulation.source.SourceContext.SPEED_OF_LIGHT;

import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/**
 * What crosses a surface from a drifting Maxwellian gas behind it. With σ² = kT/m and the drift's normal component
 * s σ, the normal speeds x σ have the density x φ(x − s) for x above 0, where φ is the standard normal density.
 */
final class MaxwellFlux {

    /** Past this many deviations, a tail of the normal distribution is lost in round-off. */
    private static final double TAIL = 7.5;

    private final double deviation;
    private final Vector3 drift;

    /** Takes the temperature in eV, the mass in kg and the drift in m/s, which is slower than light. */
    MaxwellFlux(double temperature, double mass, Vector3 drift) throws SourceException {
        this.deviation = Math.sqrt(temperature * ELECTRONVOLT / mass);
        this.drift = drift;
        if (drift.norm() + 9 * deviation >= SPEED_OF_LIGHT) {
            throw new SourceException("the gas is so hot that its fastest particles would outrun light, and this"
                            + " source is not relativistic. Lower the temperature, which is in eV, or use beam.")
                    .in("temperature");
        }
    }

    /** The flux over the density, σ (φ(s) + s Φ(s)), in m/s. */
    double perDensity(Vector3 normal) {
        double along = drift.dot(normal);
        if (Math.abs(along) >= TAIL * deviation) {
            return Math.max(0, along);
        }
        // s Φ(s) = s/2 + φ(s) (s² + s⁴/3 + s⁶/(3·5) + …)
        double s = along / deviation;
        double sum = 1;
        double term = s * s;
        for (int odd = 3; term > 1e-17 * sum; odd += 2) {
            sum += term;
            term *= s * s / odd;
        }
        return deviation * Math.max(0, s / 2 + sum * StrictMath.exp(-s * s / 2) / Math.sqrt(2 * Math.PI));
    }

    /** One velocity in m/s, through a surface that has some flux. */
    Vector3 draw(Vector3 normal, RandomGenerator random) {
        if (deviation == 0) {
            return drift;
        }
        double s = drift.dot(normal) / deviation;
        double along = normalSpeed(s, random) - s;
        Vector3 thermal = Launch.around(normal, along, random.nextGaussian(), random.nextGaussian());
        return drift.plus(thermal.times(deviation));
    }

    /** With the mode m, x ≤ m exp(x/m − 1), which makes the normal distribution about m an envelope. */
    private static double normalSpeed(double s, RandomGenerator random) {
        double mode = (s + StrictMath.hypot(s, 2)) / 2;
        while (true) {
            double x = mode + random.nextGaussian();
            if (random.nextDouble() < x / mode * StrictMath.exp(1 - x / mode)) {
                return x;
            }
        }
    }
}
