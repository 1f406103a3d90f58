package org.whitneypic.meshing.geometry;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/**
 * The wanted length of edges. The mesh is finer where short sides, tight arcs and narrow gaps need that.
 *
 * @param size as a function of x and y
 * @param sideSizes on the sides with these names, from which it grows by a quarter of the distance
 */
public record Sizing(DoubleBinaryOperator size, Map<String, Double> sideSizes) {
    /** How fast the size may grow with distance. */
    static final double GRADE = 0.25;

    public Sizing {
        sideSizes = Map.copyOf(sideSizes);
    }

    double at(Vec3 point, Place place) throws InputException {
        double value = size.applyAsDouble(point.x(), point.y());
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new InputException(
                    place,
                    "the mesh size is " + value + " at " + point.describe(2)
                            + ". Make it a positive number everywhere.");
        }
        return value;
    }
}
