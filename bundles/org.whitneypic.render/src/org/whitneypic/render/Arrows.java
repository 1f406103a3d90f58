package org.whitneypic.render;

import org.whitneypic.engine.output.FieldSnapshot;

/** A field to draw as arrows. */
public record Arrows(FieldSnapshot fields, VectorField field) {}
