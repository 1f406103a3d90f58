package org.whitneypic.api;

import org.whitneypic.engine.output.ParticleSnapshot;

/**
 * The stored particles of one species at one step, by ascending id. They are a sample if the run configuration sets
 * {@code snapshotParticles}. Vectors are stored x, y, z, x, y, z, and so on, also in 2-D.
 *
 * <p>The arrays were read for this object alone, and are handed out without a copy.
 */
public final class Particles {

    private final ParticleSnapshot stored;

    Particles(ParticleSnapshot stored) {
        this.stored = stored;
    }

    /** {@return the step} */
    public long step() {
        return stored.step();
    }

    /** {@return the time, in s} */
    public double time() {
        return stored.time();
    }

    /** {@return the species' name} */
    public String species() {
        return stored.species().name();
    }

    /** {@return the charge of one real particle, in C} */
    public double charge() {
        return stored.species().charge();
    }

    /** {@return the mass of one real particle, in kg} */
    public double mass() {
        return stored.species().mass();
    }

    /** {@return the number of simulated particles here} */
    public int count() {
        return stored.count();
    }

    /** {@return the id of each, which it keeps for life} */
    public long[] ids() {
        return stored.ids();
    }

    /** {@return the position of each, in m} */
    public double[] positions() {
        return stored.positions();
    }

    /** {@return the velocity of each, in m/s} */
    public double[] velocities() {
        return stored.velocities();
    }

    /** {@return how many real particles each stands for} */
    public double[] weights() {
        return stored.weights();
    }
}
