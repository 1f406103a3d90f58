package org.whitneypic.simulation.source;

/**
 * Takes a source's particles, and numbers them in the order given. Not for plug-ins to implement.
 *
 * <p>It refuses a particle unless all its values are finite, it lies in the mesh, it is slower than light and its
 * weight is not negative. Let that exception pass, or add the place of the input with {@link SourceException#at} or
 * {@link SourceException#in}. When the user cancels, it throws an unchecked exception, which must pass too.
 */
public interface ParticleSink {

    /**
     * Adds a particle at a point.
     *
     * @param position in metres; on triangles, z is taken as 0
     * @param velocity in m/s
     * @param weight the number of real particles that it stands for; per metre of depth on triangles
     * @throws SourceException if the particle is refused
     */
    void add(Vector3 position, Vector3 velocity, double weight) throws SourceException;

    /**
     * Adds a particle in a known cell, which saves the search for it.
     *
     * @param cell a cell that Whitney handed to this source
     * @param barycentric one coordinate for each corner, none negative, with sum 1; the array may be reused afterwards
     * @param velocity in m/s
     * @param weight the number of real particles that it stands for; per metre of depth on triangles
     * @throws SourceException if the particle is refused
     */
    void add(Cell cell, double[] barycentric, Vector3 velocity, double weight) throws SourceException;
}
