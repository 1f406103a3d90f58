package org.whitneypic.simulation;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.geometry.Layout;
import org.whitneypic.meshing.geometry.Role;
import org.whitneypic.meshing.geometry.Shape;
import org.whitneypic.model.geometry.Recipes;

/** Rough relations between the size of triangles and their number. */
final class Triangles {

    private static final double EQUILATERAL_AREA = Math.sqrt(3) / 4;
    private static final int TILES = 24;

    private Triangles() {}

    static double meanEdge(Mesh mesh) {
        return Math.sqrt(mesh.measure() / mesh.cellCount() / EQUILATERAL_AREA);
    }

    /** A quick, low guess at a layout's cells, from the largest size on each of some tiles. */
    static double fewest(Layout layout) {
        DoubleSummaryStatistics xs = Recipes.reach(layout.shapes(), 0);
        DoubleSummaryStatistics ys = Recipes.reach(layout.shapes(), 1);
        double width = (xs.getMax() - xs.getMin()) / TILES;
        double height = (ys.getMax() - ys.getMin()) / TILES;
        DoubleBinaryOperator size = layout.sizing().size();
        double cells = 0;
        for (int column = 0; column < TILES; column++) {
            for (int row = 0; row < TILES; row++) {
                double x = xs.getMin() + column * width;
                double y = ys.getMin() + row * height;
                double largest = Math.max(
                        Math.max(size.applyAsDouble(x, y), size.applyAsDouble(x + width, y)),
                        Math.max(size.applyAsDouble(x, y + height), size.applyAsDouble(x + width, y + height)));
                if (largest > 0 && isFilled(layout, new Vec3(x + width / 2, y + height / 2, 0))) {
                    cells += width * height / (EQUILATERAL_AREA * largest * largest);
                }
            }
        }
        return cells;
    }

    private static boolean isFilled(Layout layout, Vec3 point) {
        for (Shape shape : layout.shapes().reversed()) {
            if (shape.role() != Role.REGION && shape.contains(point)) {
                return shape.role() == Role.DOMAIN;
            }
        }
        return false;
    }
}
