package org.whitneypic.render;

import org.whitneypic.mesh.Vec3;

/**
 * Projects space onto a figure's points and the pixels of its plot. Pixel (i, j) reaches from i to i + 1 and from j to
 * j + 1, and j grows downwards.
 *
 * @param centre in m
 * @param density pixels per metre, from left to right
 * @param stretch how many times denser they are from top to bottom
 * @param plot where the pixels go in the figure
 * @param scale pixels per point
 */
public record Viewport(Vec3 centre, Orientation orientation, double density, double stretch, Area plot, double scale) {
    /** The share of the plot that a fitted mesh takes. */
    private static final double FILL = 0.96;

    static Viewport of(Camera camera, Area plot, double scale) {
        double across = plot.width() / camera.frame().width();
        double down = plot.height() / camera.frame().height();
        double fitted = FILL * (camera.stretched() ? across : Math.min(across, down));
        double stretch = camera.stretched() ? down / across : 1;
        return new Viewport(
                camera.centre(), camera.orientation(), fitted * camera.zoom() * scale, stretch, plot, scale);
    }

    /** The place under a figure's point that is as far away as the centre, in m. */
    public Vec3 place(double x, double y) {
        return centre.plus(shift(x - plot.x() - plot.width() / 2.0, y - plot.y() - plot.height() / 2.0));
    }

    /** The way in m that so many points to the right and down cover. */
    public Vec3 shift(double right, double down) {
        return orientation.right().times(metres(right)).minus(orientation.up().times(metres(down) / stretch));
    }

    /** How far from the figure's left edge a place lies, in points. */
    public double pointX(Vec3 place) {
        return plot.x() + column(place) / scale;
    }

    /** How far from the figure's top edge a place lies, in points. */
    public double pointY(Vec3 place) {
        return plot.y() + row(place) / scale;
    }

    /** The length that so many points cover from left to right. */
    public double metres(double points) {
        return points * scale / density;
    }

    int columns() {
        return (int) Math.round(plot.width() * scale);
    }

    int rows() {
        return (int) Math.round(plot.height() * scale);
    }

    double column(Vec3 place) {
        return place.minus(centre).dot(orientation.right()) * density + 0.5 * plot.width() * scale;
    }

    double row(Vec3 place) {
        return centre.minus(place).dot(orientation.up()) * density * stretch + 0.5 * plot.height() * scale;
    }

    /** How much nearer to the viewer than the centre a place is, in pixels. */
    double nearness(Vec3 place) {
        return place.minus(centre).dot(orientation.towardsViewer()) * density;
    }

    /** The inverse of {@link #column}, {@link #row} and {@link #nearness}. */
    Vec3 unproject(double column, double row, double nearness) {
        return place(plot.x() + column / scale, plot.y() + row / scale)
                .plus(orientation.towardsViewer().times(nearness / density));
    }
}
