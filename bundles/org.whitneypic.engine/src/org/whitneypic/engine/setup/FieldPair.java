package org.whitneypic.engine.setup;

/**
 * An electromagnetic field given as functions.
 *
 * @param electric E, in V/m
 * @param magnetic B, in T
 */
public record FieldPair(VectorField electric, VectorField magnetic) {
    public static final FieldPair ZERO = new FieldPair(VectorField.ZERO, VectorField.ZERO);
}
