package org.whitneypic.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The curve never jumps. */
class HilbertOrderTest {
    @Test
    void successiveLatticePointsAreNeighboursEvenInASpeckOfTheWhole() {
        for (int axes = 2; axes <= 3; axes++) {
            int count = 1 << (4 * axes);
            double[] points = new double[axes * (count + 1)];
            Arrays.fill(points, 1e12);
            for (int i = 0; i < axes * count; i++) {
                points[i] = (i / axes >> (4 * (i % axes))) & 15;
            }
            int[] order = HilbertOrder.of(points, axes);
            for (int rank = 1; rank < count; rank++) {
                double distance = 0;
                for (int axis = 0; axis < axes; axis++) {
                    distance += Math.abs(points[axes * order[rank] + axis] - points[axes * order[rank - 1] + axis]);
                }
                assertEquals(1, distance);
            }
        }
    }
}
