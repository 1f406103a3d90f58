package org.whitneypic.render;

import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Vec3;

/**
 * Maps the plane z = 0 to a figure's points and to the pixels of its plot, with the same scale along x and y. Pixel
 * (i, j) reaches from i to i + 1 and from j to j + 1, and j grows downwards.
 *
 * @param centre in m
 * @param density pixels per metre
 * @param plot where the pixels go in the figure
 * @param scale pixels per point
 */
public record Viewport(Vec3 centre, double density, Area plot, double scale) {
    /** The share of the plot that a fitted mesh takes. */
    private static final double FILL = 0.96;

    public static Viewport of(Bounds bounds, Camera camera, Area plot, double scale) {
        Vec3 size = bounds.size();
        double fitted = FILL * Math.min(plot.width() / size.x(), plot.height() / size.y());
        return new Viewport(camera.centre(), fitted * camera.zoom() * scale, plot, scale);
    }

    /** The place under a figure's point, in m. */
    public Vec3 place(double x, double y) {
        return new Vec3(
                centre.x() + metres(x - plot.x() - plot.width() / 2.0),
                centre.y() - metres(y - plot.y() - plot.height() / 2.0),
                0);
    }

    /** How far from the figure's left edge an x lies, in points. */
    public double pointX(double x) {
        return plot.x() + column(x) / scale;
    }

    /** How far from the figure's top edge a y lies, in points. */
    public double pointY(double y) {
        return plot.y() + row(y) / scale;
    }

    /** The length that so many points cover. */
    public double metres(double points) {
        return points * scale / density;
    }

    int columns() {
        return (int) Math.round(plot.width() * scale);
    }

    int rows() {
        return (int) Math.round(plot.height() * scale);
    }

    double column(double x) {
        return (x - centre.x()) * density + 0.5 * plot.width() * scale;
    }

    double row(double y) {
        return (centre.y() - y) * density + 0.5 * plot.height() * scale;
    }
}
