package org.whitneypic.simulation.source;

import java.util.random.RandomGenerator;

/** The time step that a run is making. It is valid during one call only. Not for plug-ins to implement. */
public interface Step {
    /** {@return the number of steps made before this one} */
    long number();

    /** {@return the time at which it begins, in seconds} */
    double time();

    /** {@return its length in seconds, which is the same throughout a run} */
    double duration();

    /**
     * The source's stream of random numbers for this step. It depends only on the run's seed, the source and the step's
     * number, so threads and restarts do not change it. Later calls within the step go on with the same stream.
     *
     * @return the stream
     */
    RandomGenerator random();

    /**
     * {@return the electric field, solved and applied, at a facet's centre as the step begins, in V/m} It is the field
     * that particles feel there, which is in effect a mean over the cell. On a conductor, {@link #surfaceCharge} over
     * the permittivity gives the normal field at the surface itself more closely.
     *
     * @param facet a facet that Whitney handed to this source
     */
    Vector3 electricField(Facet facet);

    /**
     * {@return the charge on a facet as the step begins, in coulombs} On a conductor it is the induced charge, that of
     * nearby particles included, so it is zero where emission is limited by space charge. On any other wall it is what
     * particles have brought or left behind. Per metre of depth on triangles.
     *
     * @param facet a facet that Whitney handed to this source
     */
    double surfaceCharge(Facet facet);
}
