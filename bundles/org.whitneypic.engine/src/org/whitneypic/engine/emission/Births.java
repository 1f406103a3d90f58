package org.whitneypic.engine.emission;

import org.whitneypic.mesh.Vec3;

/** The step in progress, as an emitter sees it. Fields and charges are those at its beginning. */
public interface Births {
    /** The steps made before this one. */
    long step();

    /** In s. */
    double timeStep();

    /** The particles of all species, those born in this step included. */
    long count();

    /** Solved and applied, at a side's centre, in V/m. */
    Vec3 electricField(Side side);

    /** What Gauss' law puts on a side, in C. */
    double surfaceCharge(Side side);

    /**
     * Adds a particle. Off a conductor, it leaves the opposite charge behind.
     *
     * @param lambda its barycentric coordinates: none negative, and summing to 1
     * @param velocity at birth, in m/s and slower than light
     * @param fraction when in the step it is born, from 0 to 1
     */
    void add(int species, int cell, double[] lambda, Vec3 velocity, double weight, double fraction);
}
