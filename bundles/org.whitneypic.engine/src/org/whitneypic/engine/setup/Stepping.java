package org.whitneypic.engine.setup;

/**
 * How a run advances.
 *
 * @param timeStep in s, at most the Courant limit unless the run is electrostatic
 * @param threads at least 1; the results do not depend on it
 */
public record Stepping(double timeStep, Pusher pusher, KernelKind kernel, int threads, Physics physics) {}
