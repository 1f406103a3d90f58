package org.whitneypic.testkit;

import org.whitneypic.simulation.source.Vector3;

/**
 * A simulated particle at one instant.
 *
 * @param time in seconds
 * @param position in metres
 * @param velocity in m/s
 * @param weight the number of real particles that it stands for; per metre of depth on a rectangle
 */
public record Sample(double time, Vector3 position, Vector3 velocity, double weight) {}
