package org.whitneypic.engine.setup;

/**
 * A kind of particle.
 *
 * @param charge of one real particle, in C
 * @param mass of one real particle, in kg
 * @param mobile false for particles that stay at rest where they are put
 */
public record Species(String name, double charge, double mass, boolean mobile) {}
