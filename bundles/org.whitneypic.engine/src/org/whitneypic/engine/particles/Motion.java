package org.whitneypic.engine.particles;

import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.mesh.Vec3;

/** The equations of motion for one particle. {@link VectorPush} is the same physics in another form. */
final class Motion {
    static final double INVERSE_C2 = 1 / (Constants.C * Constants.C);

    private Motion() {}

    /** The ratio of u to v. */
    static double gamma(Pusher pusher, Particle p) {
        return gamma(pusher, p.momentumSquared());
    }

    private static double gamma(Pusher pusher, double momentumSquared) {
        return pusher == Pusher.CLASSICAL ? 1 : Math.sqrt(1 + momentumSquared * INVERSE_C2);
    }

    static void setVelocity(Pusher pusher, Particle p, Vec3 velocity) {
        double gamma = pusher == Pusher.CLASSICAL ? 1 : 1 / Math.sqrt(1 - velocity.dot(velocity) * INVERSE_C2);
        p.ux = gamma * velocity.x();
        p.uy = gamma * velocity.y();
        p.uz = gamma * velocity.z();
    }

    /** The kinetic energy over the mass, (γ − 1) c² = u² / (γ + 1), in J/kg. */
    static double specificEnergy(Pusher pusher, Particle p) {
        return specificEnergy(pusher, p.momentumSquared());
    }

    static double specificEnergy(Pusher pusher, double momentumSquared) {
        return momentumSquared / (gamma(pusher, momentumSquared) + 1);
    }

    /**
     * Advances u by a time τ: half the electric kick, the magnetic rotation, and the other half. With γ = 1 this is the
     * paper's implicit update, v' = N⁻¹ Nᵀ v + (qτ/m) N⁻¹ E.
     *
     * @param field E and then B at the particle
     * @param halfKick qτ/2m
     */
    static void accelerate(Pusher pusher, Particle p, double[] field, double halfKick) {
        kick(p, field, halfKick);
        double turn = halfKick / (pusher == Pusher.HIGUERA_CARY ? gammaOfMean(p, field, halfKick) : gamma(pusher, p));
        rotate(p, turn * field[3], turn * field[4], turn * field[5]);
        kick(p, field, halfKick);
    }

    /** Higuera and Cary rotate with the γ of the mean of the old and the new u, which solves a quadratic in γ². */
    private static double gammaOfMean(Particle p, double[] field, double halfKick) {
        double t2 = halfKick * halfKick * (field[3] * field[3] + field[4] * field[4] + field[5] * field[5]);
        double along = halfKick * (p.ux * field[3] + p.uy * field[4] + p.uz * field[5]);
        double half = (1 + p.momentumSquared() * INVERSE_C2 - t2) / 2;
        return Math.sqrt(half + Math.sqrt(half * half + t2 + along * along * INVERSE_C2));
    }

    private static void kick(Particle p, double[] field, double halfKick) {
        p.ux += halfKick * field[0];
        p.uy += halfKick * field[1];
        p.uz += halfKick * field[2];
    }

    /** u' = N⁻¹ Nᵀ u, where Nᵀ y = y + y × t and N⁻¹ y = (y + y × t + (y · t) t) / (1 + t²). */
    private static void rotate(Particle p, double tx, double ty, double tz) {
        double x = p.ux + p.uy * tz - p.uz * ty;
        double y = p.uy + p.uz * tx - p.ux * tz;
        double z = p.uz + p.ux * ty - p.uy * tx;
        double along = x * tx + y * ty + z * tz;
        double norm = 1 + tx * tx + ty * ty + tz * tz;
        p.ux = (x + y * tz - z * ty + along * tx) / norm;
        p.uy = (y + z * tx - x * tz + along * ty) / norm;
        p.uz = (z + x * ty - y * tx + along * tz) / norm;
    }
}
