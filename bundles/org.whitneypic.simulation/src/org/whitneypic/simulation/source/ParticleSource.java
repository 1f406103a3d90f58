package org.whitneypic.simulation.source;

import java.util.Optional;

/**
 * Creates particles of one species.
 *
 * <p>The class needs a public constructor without arguments. Whitney makes a new instance each time that it checks or
 * runs a {@code source} element of a case, and never calls one instance from two threads at once. To make runs
 * repeatable, take random numbers from the context only.
 *
 * <p>Every method has a default, as will those of later releases: override what the source needs.
 */
public interface ParticleSource {

    /**
     * Adds the particles that exist at t = 0. The default adds none.
     *
     * @param context the parameters, the species and the mesh
     * @param sink takes the particles; valid during this call only
     * @throws SourceException if the user's input is wrong
     */
    default void load(SourceContext context, ParticleSink sink) throws SourceException {}

    /**
     * Tells what {@link #load} would add, without creating it. Whitney asks while a case is being edited, and to refuse
     * a case that would not fit in memory. Without an answer, it calls {@code load} and counts.
     *
     * @param context the parameters, the species and the mesh
     * @return the estimate, or nothing if loading is the only way to know
     * @throws SourceException if the user's input is wrong
     */
    default Optional<Estimate> estimate(SourceContext context) throws SourceException {
        return Optional.empty();
    }
}
