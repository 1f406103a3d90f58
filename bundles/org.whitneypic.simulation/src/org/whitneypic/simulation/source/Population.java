package org.whitneypic.simulation.source;

/** A species of the case, with its particles at t = 0. Not for plug-ins to implement. */
public interface Population {

    /** {@return the name of the species} */
    String name();

    /** {@return their number, peak density and temperature, without creating them if their sources can tell} */
    Estimate estimate();

    /** {@return the particles, in order of creation} */
    Iterable<Particle> particles();
}
