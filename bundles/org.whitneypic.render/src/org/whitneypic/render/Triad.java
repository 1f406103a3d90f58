package org.whitneypic.render;

import java.util.stream.IntStream;
import org.whitneypic.mesh.Vec3;

/** The three axes' directions, in the lower left corner of a plot of tetrahedra. */
record Triad(Viewport viewport, Theme theme) {
    /** In points. */
    private static final double ARM = 22;

    private static final double INSET = ARM + 14;
    /** Red, green and blue among the theme's series. */
    private static final int[] SERIES = {3, 2, 0};

    int colour(int axis) {
        return theme.series(SERIES[axis]);
    }

    void draw(Raster raster) {
        double scale = viewport.scale();
        for (int axis = 0; axis < 3; axis++) {
            double x = x(axis, ARM) * scale;
            double y = y(axis, ARM) * scale;
            raster.line(x(axis, 0) * scale, y(axis, 0) * scale, x, y, 2 * scale, colour(axis), 1);
            raster.disc(x, y, 2 * scale, colour(axis), 1);
        }
    }

    /** Names each arm at its tip; one that points along the line of sight, beside the others' foot. */
    void label(Painter painter) {
        Area plot = viewport.plot();
        Vec3 sight = viewport.orientation().towardsViewer();
        IntStream.range(0, 3).forEach(axis -> {
            String name = name(axis);
            double length = Math.sqrt(Math.max(0, 1 - Math.pow(sight.get(axis), 2)));
            double x = length < 0.05 ? x(axis, 0) - 8 : x(axis, ARM + 8 / length);
            double y = length < 0.05 ? y(axis, 0) + 8 : y(axis, ARM + 8 / length);
            painter.text(
                    name,
                    plot.x() + (int) x - painter.textWidth(name) / 2,
                    plot.y() + (int) y - painter.lineHeight() / 2 - 1,
                    colour(axis));
        });
    }

    static String name(int axis) {
        return "xyz".substring(axis, axis + 1);
    }

    private double x(int axis, double length) {
        return INSET + length * viewport.orientation().right().get(axis);
    }

    private double y(int axis, double length) {
        return viewport.plot().height()
                - INSET
                - length * viewport.orientation().up().get(axis);
    }
}
