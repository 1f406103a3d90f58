package org.whitneypic.simulation.source;

/** A particle that a wall has just absorbed. It is valid during one call only. Not for plug-ins to implement. */
public interface Impact {
    /** {@return the facet that it hit, on the side that it came from} */
    Facet facet();

    /** {@return where on the facet, by the share of each of its corners, as a new array} */
    double[] barycentric();

    /** {@return when, as a fraction of the step from 0 to 1} */
    double fraction();

    /** {@return the name of its species} */
    String species();

    /** {@return its velocity in m/s} */
    Vector3 velocity();

    /** {@return the kinetic energy of one real particle, in eV} */
    double energy();

    /** {@return the number of real particles that it stood for; per metre of depth on triangles} */
    double weight();
}
