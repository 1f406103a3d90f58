package org.whitneypic.engine.setup;

/**
 * A conducting wall that an ideal source holds at a voltage, together with all the metal that it touches.
 *
 * @param wall its number among the device's walls
 * @param voltage in V, a function of time alone
 */
public record Electrode(int wall, ScalarField voltage) {}
