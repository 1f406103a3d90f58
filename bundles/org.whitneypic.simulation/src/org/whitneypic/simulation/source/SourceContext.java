package org.whitneypic.simulation.source;

import java.util.random.RandomGenerator;

/** What a source may know of its case. Not for plug-ins to implement. */
public interface SourceContext {

    /** The speed of light in m/s. */
    double SPEED_OF_LIGHT = 299_792_458.0;

    /** One electronvolt in joules. */
    double ELECTRONVOLT = 1.602176634e-19;

    /** {@return the values of the parameters that the source declares} */
    Parameters parameters();

    /** {@return the charge of one real particle of the source's species, in coulombs} */
    double charge();

    /** {@return the mass of one real particle of the source's species, in kilograms} */
    double mass();

    /** {@return 2 on triangles, 3 on tetrahedra} */
    int dimension();

    /** {@return every cell of the mesh, in a fixed order} */
    Iterable<Cell> cells();

    /**
     * Starts the source's own stream of random numbers. It depends only on the run's seed, the species' name and the
     * source's position in the species. Each call starts it afresh, so call once and keep the result.
     *
     * @return the stream, at its start
     */
    RandomGenerator random();

    /**
     * Starts the source's stream for one cell, which is independent of its other streams. What is drawn from it does
     * not depend on which other cells are visited, or in what order. Each call starts it afresh.
     *
     * @param cell a cell of this context
     * @return the stream, at its start
     */
    RandomGenerator random(Cell cell);

    /**
     * Tells the user of input that is allowed but probably not meant. Repeated warnings are shown once.
     *
     * @param message the cause and the way out, in plain sentences
     */
    void warn(String message);
}
