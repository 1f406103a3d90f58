package org.whitneypic.simulation.source;

/** A simulated particle. Not for plug-ins to implement. */
public interface Particle {

    /** {@return its position in metres} */
    Vector3 position();

    /** {@return the cell that holds it} */
    Cell cell();

    /** {@return its barycentric coordinates in that cell, as a new array} */
    double[] barycentric();

    /** {@return its velocity in m/s} */
    Vector3 velocity();

    /** {@return the number of real particles that it stands for; per metre of depth on triangles} */
    double weight();
}
