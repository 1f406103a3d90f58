package org.whitneypic.engine.output;

import org.whitneypic.mesh.Vec3;

/**
 * The solved fields at one point.
 *
 * @param electric E, in V/m
 * @param magnetic B, in T
 */
public record FieldValue(Vec3 electric, Vec3 magnetic) {}
