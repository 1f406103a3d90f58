package org.whitneypic.simulation.source;

/**
 * Takes the particles that are born during a step. It is valid during one call only. Not for plug-ins to implement.
 *
 * <p>A particle is born at a fraction of the step, and flies for the rest of it. Spread the fractions, or the time step
 * will bunch a beam.
 *
 * <p>Whitney keeps Gauss' law. A particle that is born on a conductor takes its charge from it. One that is born
 * elsewhere leaves the opposite charge behind, fixed in place, unless a partner born at the same point cancels that.
 *
 * <p>It refuses what {@link ParticleSink} refuses, a fraction outside 0 to 1, and more particles than the run may hold.
 * Let those exceptions pass: they end the run with a message.
 */
public interface EmissionSink {
    /**
     * Adds a particle on a facet.
     *
     * @param facet a facet that Whitney handed to this source
     * @param barycentric the share of each of its corners, none negative, with sum 1; the array may be reused
     *     afterwards
     * @param velocity at birth, in m/s
     * @param weight the number of real particles that it stands for; per metre of depth on triangles
     * @param fraction when in the step it is born, from 0 to 1
     * @throws SourceException if the particle is refused
     */
    void add(Facet facet, double[] barycentric, Vector3 velocity, double weight, double fraction)
            throws SourceException;

    /**
     * Adds a particle in a known cell.
     *
     * @param cell a cell that Whitney handed to this source
     * @param barycentric the share of each of its corners, none negative, with sum 1; the array may be reused
     *     afterwards
     * @param velocity at birth, in m/s
     * @param weight the number of real particles that it stands for; per metre of depth on triangles
     * @param fraction when in the step it is born, from 0 to 1
     * @throws SourceException if the particle is refused
     */
    void add(Cell cell, double[] barycentric, Vector3 velocity, double weight, double fraction) throws SourceException;

    /**
     * Adds a particle at a point.
     *
     * @param position in metres; on triangles, z is taken as 0
     * @param velocity at birth, in m/s
     * @param weight the number of real particles that it stands for; per metre of depth on triangles
     * @param fraction when in the step it is born, from 0 to 1
     * @throws SourceException if the particle is refused
     */
    void add(Vector3 position, Vector3 velocity, double weight, double fraction) throws SourceException;

    /**
     * {@return the sink for another species, for partners such as the ion of an ionised atom}
     *
     * @param species the value of a parameter of type {@code species}
     */
    EmissionSink into(Population species);
}
