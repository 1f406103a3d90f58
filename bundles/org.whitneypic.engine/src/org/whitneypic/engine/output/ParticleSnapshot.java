package org.whitneypic.engine.output;

import org.whitneypic.engine.setup.Species;

/**
 * Particles of one species at a whole step, by ascending id. The arrays belong to the receiver; vectors are stored x,
 * y, z, x, y, z, and so on.
 *
 * @param time in s
 * @param positions in m
 * @param velocities in m/s
 * @param weights the real particles that each one stands for
 */
public record ParticleSnapshot(
        long step,
        double time,
        Species species,
        long[] ids,
        double[] positions,
        double[] velocities,
        double[] weights) {
    public int count() {
        return ids.length;
    }
}
