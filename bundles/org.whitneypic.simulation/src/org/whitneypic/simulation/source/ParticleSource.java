package org.whitneypic.simulation.source;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Creates particles of one species: at t = 0, in each step, or in answer to impacts on a wall.
 *
 * <p>The class needs a public constructor without arguments. Whitney makes a new instance each time that it checks or
 * runs a {@code source} element of a case, and never calls one instance from two threads at once. To make runs
 * repeatable, take random numbers from the context and the step only.
 *
 * <p>Every method has a default, as will those of later releases: override what the source needs.
 */
public interface ParticleSource {

    /**
     * Reads and checks the parameters, once, before any other method is called. Keep here what the other methods need.
     *
     * @param context the parameters, the species and the mesh; the same object in every call, and it may be kept
     * @throws SourceException if the user's input is wrong
     */
    default void prepare(SourceContext context) throws SourceException {}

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

    /**
     * Adds the particles that are born in a step, before any particle has moved in it. The default adds none.
     *
     * @param step its time, its random numbers, and the fields at the walls
     * @param sink takes the particles
     * @throws SourceException if the user's input is wrong
     */
    default void emit(Step step, EmissionSink sink) throws SourceException {}

    /**
     * Names the facets whose impacts {@link #answer} is told of. It is asked once. The default names none.
     *
     * @return facets that Whitney handed to this source
     */
    default List<Facet> watchedFacets() {
        return List.of();
    }

    /**
     * Answers a particle, of any species, that a watched facet has absorbed. Impacts come in an order that threads do
     * not change. What is born here may hit a wall within the same step, and is answered up to the eighth generation.
     *
     * @param impact the particle and the place
     * @param step the step in which it hit
     * @param sink takes the particles
     * @throws SourceException if the user's input is wrong
     */
    default void answer(Impact impact, Step step, EmissionSink sink) throws SourceException {}

    /**
     * Writes, between two steps, whatever the source has come to remember since it was prepared, for a checkpoint. A
     * source that draws on {@link Step#random} alone has nothing to write.
     *
     * @param out takes the state
     * @throws IOException if it cannot be written
     */
    default void save(DataOutput out) throws IOException {}

    /**
     * Reads what {@link #save} wrote, into a new instance that has been prepared and has loaded nothing.
     *
     * @param in holds the state
     * @throws IOException if it cannot be read
     */
    default void restore(DataInput in) throws IOException {}
}
