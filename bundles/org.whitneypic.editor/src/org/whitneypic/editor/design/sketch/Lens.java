package org.whitneypic.editor.design.sketch;

import java.math.BigDecimal;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Viewport;

/** Maps places in the mesh's unit to spots on the canvas, which are in points, and back. */
record Lens(Viewport viewport, double metresPerUnit) {

    /** In points: the grid's lines are at least this far apart. */
    private static final double GRID = 14;

    Vec3 spot(Vec3 place) {
        Vec3 metres = place.times(metresPerUnit);
        return new Vec3(viewport.pointX(metres), viewport.pointY(metres), 0);
    }

    Vec3 place(double x, double y) {
        return viewport.place(x, y).times(1 / metresPerUnit);
    }

    /** The spacing of the grid along an axis: 1, 2 or 5 times a power of ten. */
    BigDecimal gridStep(int axis) {
        double least = GRID * perPoint(axis);
        int exponent = (int) Math.floor(Math.log10(least));
        double mantissa = least / Math.pow(10, exponent);
        return BigDecimal.valueOf(mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10, -exponent);
    }

    /** The largest power of ten that is no more than a point along an axis. */
    BigDecimal fineStep(int axis) {
        return BigDecimal.valueOf(1, -(int) Math.floor(Math.log10(perPoint(axis))));
    }

    private double perPoint(int axis) {
        return Math.abs(viewport.shift(1, 1).get(axis)) / metresPerUnit;
    }
}
