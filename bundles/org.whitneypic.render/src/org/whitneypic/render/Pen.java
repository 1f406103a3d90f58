package org.whitneypic.render;

import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Projection.Ramp;

/**
 * Draws lines, dots and films in space. Sizes are in points.
 *
 * @param ghost the share of its opacity that is left to what is hidden
 */
record Pen(Raster raster, Viewport viewport, Depth depth, double ghost) {
    /** Edges fade in between these lengths in points: shorter ones would only hide what is under them. */
    private static final double HIDDEN = 3;

    private static final double CLEAR = 12;

    /** The same, but what is hidden shows faintly. */
    Pen seeingThrough() {
        return new Pen(raster, viewport, depth, 0.35);
    }

    void line(Vec3 from, Vec3 to, double thickness, int rgb, double opacity) {
        raster.line(
                viewport.column(from),
                viewport.row(from),
                viewport.column(to),
                viewport.row(to),
                new Raster.Ink(thickness * viewport.scale(), rgb, opacity),
                veil(viewport.nearness(from), viewport.nearness(to)));
    }

    /** Lines between pairs of points. */
    void lines(Projection seen, int[] pairs, double thickness, int rgb) {
        for (int i = 0; i < pairs.length; i += 2) {
            join(seen, pairs[i], pairs[i + 1], new Raster.Ink(thickness * viewport.scale(), rgb, 1));
        }
    }

    /** As {@link #edge}, between pairs of points. */
    void edges(Projection seen, int[] pairs, int rgb, double opacity) {
        for (int i = 0; i < pairs.length; i += 2) {
            edge(seen, pairs[i], pairs[i + 1], rgb, opacity);
        }
    }

    /** One of a mesh's many lines, which is the fainter the shorter it is before any stretching. */
    void edge(Projection seen, int from, int to, int rgb, double opacity) {
        double scale = viewport.scale();
        double dx = (seen.x[to] - seen.x[from]) * Math.min(1, viewport.stretch());
        double dy = (seen.y[to] - seen.y[from]) / Math.max(1, viewport.stretch());
        double square = dx * dx + dy * dy;
        if (square > HIDDEN * HIDDEN * scale * scale) {
            double clarity = Math.min(1, (Math.sqrt(square) / scale - HIDDEN) / (CLEAR - HIDDEN));
            join(seen, from, to, new Raster.Ink(0.8 * scale, rgb, opacity * Math.sqrt(clarity)));
        }
    }

    /** A ball that hides nothing. */
    void dot(Vec3 centre, double radius, int rgb, double opacity) {
        double front = viewport.nearness(centre) + radius * viewport.scale();
        disc(centre, radius, rgb, opacity, (index, _) -> depth.hides(index, front) ? ghost : 1);
    }

    /** A ball that hides what is behind it, also what is drawn later. */
    void bead(Vec3 centre, double radius, int rgb, double opacity) {
        double front = viewport.nearness(centre) + radius * viewport.scale();
        disc(centre, radius, rgb, opacity, (index, cover) -> {
            boolean seen = cover >= 0.5 ? depth.claim(index, front) : !depth.hides(index, front);
            return seen ? 1 : ghost;
        });
    }

    /** A triangle that one sees through. */
    void film(Projection seen, Triangles triangles, int triangle, int rgb, double opacity) {
        Ramp nearness = seen.nearness(triangles, triangle);
        seen.scan(triangles, triangle, (row, from, to) -> {
            for (int column = from; column < to; column++) {
                boolean hidden = depth.hides(row * seen.width + column, nearness.at(column + 0.5, row + 0.5));
                raster.blend(column, row, rgb, hidden ? ghost * opacity : opacity);
            }
        });
    }

    private void disc(Vec3 centre, double radius, int rgb, double opacity, Raster.Veil veil) {
        raster.ring(viewport.column(centre), viewport.row(centre), -1, radius * viewport.scale(), rgb, opacity, veil);
    }

    private void join(Projection seen, int from, int to, Raster.Ink ink) {
        raster.line(seen.x[from], seen.y[from], seen.x[to], seen.y[to], ink, veil(seen.z[from], seen.z[to]));
    }

    private Raster.Veil veil(double from, double to) {
        return (index, share) -> depth.hidesLine(index, from + share * (to - from)) ? ghost : 1;
    }
}
