package org.whitneypic.sources;

import static org.whitneypic.simulation.source.SourceContext.ELECTRONVOLT;
import static org.whitneypic.simulation.source.SourceContext.SPEED_OF_LIGHT;

import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/**
 * Draws velocities of a gas in thermal equilibrium: momenta u = γv/c have the density exp(−γ/θ), θ = kT/mc², in the
 * frame that moves with the drift. For θ ≪ 1 this is Maxwell's distribution, and at any θ all are slower than light.
 */
final class MaxwellJuettner {

    private static final double ROOT_TWO = Math.sqrt(2);

    private final double theta;
    private final Vector3 drift;
    private final boolean planar;

    /** The integrals of the four terms of the envelope in {@link #energyInSpace}, each added to those before it. */
    private final double[] envelope;

    /** Takes the temperature in eV, the mass from the context, and the drift from its parameter of that name. */
    MaxwellJuettner(SourceContext context, double temperature, boolean planar) throws SourceException {
        this.theta = temperature * ELECTRONVOLT / (context.mass() * SPEED_OF_LIGHT * SPEED_OF_LIGHT);
        this.drift = Flow.drift(context.parameters());
        this.planar = planar;
        if (theta > 1e5) {
            throw new SourceException("the temperature is over 100000 times the particles' rest energy, where speeds"
                    + " cannot be told from that of light. Give it in eV, and the mass in kg.");
        }
        double first = Math.sqrt(Math.PI / 2);
        double second = first + Math.sqrt(theta);
        double third = second + 1.5 * first * theta;
        this.envelope = new double[] {first, second, third, third + 2 * theta * Math.sqrt(theta)};
    }

    /** One velocity in m/s. */
    Vector3 draw(RandomGenerator random) {
        return theta == 0 ? drift : boosted(momentum(random), drift, random.nextDouble());
    }

    /** One momentum γv/c in the rest frame. */
    Vector3 momentum(RandomGenerator random) {
        if (theta == 0) {
            return Vector3.ZERO;
        }
        double kinetic = theta * (planar ? energyInPlane(random) : energyInSpace(random));
        return direction(random).times(Math.sqrt(kinetic * (2 + kinetic)));
    }

    /** The same momenta in space for a quiet start, most even along the given axis. */
    QuietMomenta quiet(int leadingAxis) {
        return new QuietMomenta(theta, leadingAxis);
    }

    /** x = (γ − 1)/θ with the density (1 + θx) exp(−x): a mixture of two gamma distributions. */
    private double energyInPlane(RandomGenerator random) {
        return gamma(random.nextDouble() * (1 + theta) < 1 ? 2 : 4, random);
    }

    /**
     * x = (γ − 1)/θ with the density (1 + θx) √(x (2 + θx)) exp(−x). Replacing √(2 + θx) by √2 + √(θx) gives an
     * envelope of four gamma distributions, with shapes 3/2 to 3, of which at least 70% is accepted.
     */
    private double energyInSpace(RandomGenerator random) {
        while (true) {
            double pick = random.nextDouble() * envelope[3];
            int term = 0;
            while (term < 3 && pick >= envelope[term]) {
                term++;
            }
            double x = gamma(3 + term, random);
            if (random.nextDouble() * (ROOT_TWO + Math.sqrt(theta * x)) <= Math.sqrt(2 + theta * x)) {
                return x;
            }
        }
    }

    /** A gamma variate whose shape is {@code halves}/2. */
    private static double gamma(int halves, RandomGenerator random) {
        double sum = 0;
        for (int k = 0; k < halves / 2; k++) {
            sum += random.nextExponential();
        }
        double normal = halves % 2 == 0 ? 0 : random.nextGaussian();
        return sum + normal * normal / 2;
    }

    private Vector3 direction(RandomGenerator random) {
        Vector3 normal = new Vector3(random.nextGaussian(), random.nextGaussian(), planar ? 0 : random.nextGaussian());
        double length = normal.norm();
        return length > 0 ? normal.times(1 / length) : direction(random);
    }

    /**
     * The velocity seen from the laboratory. Counting at one laboratory time weights each momentum by 1 + β·u/γ, which
     * is met by reversing those that oppose the drift with the probability −β·u/γ; {@code chance} is uniform in [0, 1).
     */
    static Vector3 boosted(Vector3 momentum, Vector3 drift, double chance) {
        if (momentum.equals(Vector3.ZERO)) {
            return drift;
        }
        double gamma = Math.sqrt(1 + momentum.dot(momentum));
        Vector3 beta = drift.times(1 / SPEED_OF_LIGHT);
        Vector3 u = -beta.dot(momentum) > gamma * chance ? momentum.times(-1) : momentum;
        double boost = 1 / Math.sqrt(1 - beta.dot(beta));
        double along = beta.dot(u);
        Vector3 seen = u.plus(beta.times(boost * (gamma + along * boost / (1 + boost))));
        return seen.times(SPEED_OF_LIGHT / (boost * (gamma + along)));
    }
}
