package org.whitneypic.render;

import java.util.Optional;
import java.util.stream.DoubleStream;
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
        boolean smooth) {
    /** The automatic range for these values together with those that gave an earlier one. */
    public Range covering(Optional<Range> earlier) {
        DoubleStream ends = earlier.stream().flatMapToDouble(ended -> DoubleStream.of(ended.low(), ended.high()));
        double[] all = DoubleStream.concat(DoubleStream.of(FieldLayer.values(this)), ends)
                .toArray();
        return ColourScale.covering(all, quantity.isSigned(), logarithmic);
    }

    Colouring withRange(Range other) {
        return new Colouring(fields, quantity, map, Optional.of(other), logarithmic, smooth);
    }
}
