package org.whitneypic.engine.emission;

import org.whitneypic.mesh.Vec3;

/**
 * A particle that a wall has absorbed.
 *
 * @param lambda its barycentric coordinates in the side's cell
 * @param fraction when in the step, from 0 to 1
 * @param velocity in m/s
 * @param energy the kinetic energy of one real particle, in J
 */
public record Hit(
        Side side, double[] lambda, double fraction, int species, Vec3 velocity, double energy, double weight) {}
