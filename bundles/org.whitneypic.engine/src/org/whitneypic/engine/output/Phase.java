package org.whitneypic.engine.output;

/** A part of the time loop's work. No time counts for two of them. */
public enum Phase {
    /** Ampère's and Faraday's laws, or Poisson's. */
    FIELDS,
    /** Gather, push and scatter within the cells. */
    PUSH,
    /** Walking the particles that leave their cell, and moving them to their new bins. */
    CROSSERS,
    /** Handing particles from tile to tile, and closing the gaps in the bins. */
    BINNING,
    EMISSION,
    /** Rows of measurements. */
    DIAGNOSTICS
}
