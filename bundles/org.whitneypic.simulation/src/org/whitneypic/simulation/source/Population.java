package org.whitneypic.simulation.source;

/** The particles of another species at t = 0. Not for plug-ins to implement. */
public interface Population {

    /** {@return their number, peak density and temperature, without creating them if their sources can tell} */
    Estimate estimate();

    /** {@return the particles, in order of creation} */
    Iterable<Particle> particles();
}
