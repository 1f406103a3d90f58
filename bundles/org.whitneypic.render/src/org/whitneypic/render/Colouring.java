package org.whitneypic.render;

import java.util.Optional;
import org.whitneypic.engine.output.FieldSnapshot;

/**
 * How a quantity colours a mesh.
 *
 * @param map empty for the one that suits the quantity and the theme
 * @param range empty for the one that covers the values
 * @param smooth whether cells' values are averaged at the vertices and blended between them
 */
public record Colouring(
        FieldSnapshot fields,
        Quantity quantity,
        Optional<ColourMap> map,
        Optional<Range> range,
        boolean logarithmic,
        boolean smooth) {}
