package org.whitneypic.simulation.loading;

import org.whitneypic.mesh.Vec3;

/** Takes particles that have been checked and located. */
@FunctionalInterface
public interface ParticleTarget {

    /** Takes one particle. The array is reused afterwards. */
    void add(int cell, double[] barycentric, Vec3 velocity, double weight);
}
