package org.whitneypic.render;

import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * Points in a viewport's pixels, and the pixels of the triangles between them. Two triangles work out their common edge
 * by the same arithmetic, so no pixel falls between them.
 */
final class Projection {
    /** Takes the pixels of a row whose centres lie in a triangle, from one column to before another. */
    interface Span {
        void take(int row, int from, int to);
    }

    /** What is linear over the picture. */
    record Ramp(double origin, double perColumn, double perRow) {
        double at(double column, double row) {
            return origin + perColumn * column + perRow * row;
        }
    }

    final Viewport viewport;
    final int width;
    final int height;
    final double[] x;
    final double[] y;
    /** As {@link Viewport#nearness}. */
    final double[] z;

    /** Of the points of some triangles. It serves all others that have the same points. */
    Projection(Triangles triangles, Viewport viewport) {
        this.viewport = viewport;
        width = viewport.columns();
        height = viewport.rows();
        x = new double[triangles.pointCount()];
        y = new double[x.length];
        z = new double[x.length];
        for (int point = 0; point < x.length; point++) {
            Vec3 place = triangles.position(point);
            x[point] = viewport.column(place);
            y[point] = viewport.row(place);
            z[point] = viewport.nearness(place);
        }
    }

    /** Twice the signed area between three points. */
    double turn(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }

    /** Whether a place lies in a triangle. */
    boolean covers(Triangles triangles, int triangle, double column, double row) {
        int left = 0;
        for (int k = 0; k < 3; k++) {
            int a = triangles.corner(triangle, k);
            int b = triangles.corner(triangle, (k + 1) % 3);
            left += (x[b] - x[a]) * (row - y[a]) > (y[b] - y[a]) * (column - x[a]) ? 1 : 0;
        }
        return left % 3 == 0;
    }

    /** The nearness of a triangle. */
    Ramp nearness(Triangles triangles, int triangle) {
        int a = triangles.corner(triangle, 0);
        int b = triangles.corner(triangle, 1);
        int c = triangles.corner(triangle, 2);
        return ramp(a, b, c, z[a], z[b], z[c]);
    }

    /** Over a triangle, what is linear between the mesh's vertices. */
    Ramp ramp(Triangles triangles, int triangle, double[] ofVertices) {
        int a = triangles.corner(triangle, 0);
        int b = triangles.corner(triangle, 1);
        int c = triangles.corner(triangle, 2);
        return ramp(
                a,
                b,
                c,
                triangles.value(a, ofVertices),
                triangles.value(b, ofVertices),
                triangles.value(c, ofVertices));
    }

    /** Which of some lines, given as pairs of points, is nearest and within so many pixels; or {@link Mesh#NONE}. */
    int lineNear(int[] pairs, double column, double row, double reach) {
        int nearest = Mesh.NONE;
        double least = reach * reach;
        for (int i = 0; i < pairs.length; i += 2) {
            int from = pairs[i];
            double sideX = x[pairs[i + 1]] - x[from];
            double sideY = y[pairs[i + 1]] - y[from];
            double dx = column - x[from];
            double dy = row - y[from];
            double share = Math.clamp((dx * sideX + dy * sideY) / (sideX * sideX + sideY * sideY), 0, 1);
            dx -= share * sideX;
            dy -= share * sideY;
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                nearest = i / 2;
            }
        }
        return nearest;
    }

    void scan(Triangles triangles, int triangle, Span span) {
        int a = triangles.corner(triangle, 0);
        int b = triangles.corner(triangle, 1);
        int c = triangles.corner(triangle, 2);
        int upper = y[a] <= y[b] ? a : b;
        int lower = a ^ b ^ upper;
        int top = y[c] < y[upper] ? c : upper;
        int bottom = y[c] >= y[lower] ? c : lower;
        int middle = a ^ b ^ c ^ top ^ bottom;
        int first = Raster.firstCentre(y[top], height);
        int end = Raster.firstCentre(y[bottom], height);
        if (first < end) {
            int turn = Raster.firstCentre(y[middle], height);
            scanBetween(span, first, turn, top, bottom, top, middle);
            scanBetween(span, turn, end, top, bottom, middle, bottom);
        }
    }

    /** The pixels of some rows between two edges, each given from its upper point to its lower. */
    private void scanBetween(Span span, int first, int end, int from, int to, int otherFrom, int otherTo) {
        double slope = (x[to] - x[from]) / (y[to] - y[from]);
        double otherSlope = (x[otherTo] - x[otherFrom]) / (y[otherTo] - y[otherFrom]);
        for (int row = first; row < end; row++) {
            int one = Raster.firstCentre(x[from] + slope * (row + 0.5 - y[from]), width);
            int other = Raster.firstCentre(x[otherFrom] + otherSlope * (row + 0.5 - y[otherFrom]), width);
            span.take(row, Math.min(one, other), Math.max(one, other));
        }
    }

    private Ramp ramp(int a, int b, int c, double atA, double atB, double atC) {
        double inverse = 1 / turn(a, b, c);
        double perColumn = ((atB - atA) * (y[c] - y[a]) - (atC - atA) * (y[b] - y[a])) * inverse;
        double perRow = ((atC - atA) * (x[b] - x[a]) - (atB - atA) * (x[c] - x[a])) * inverse;
        return new Ramp(atA - perColumn * x[a] - perRow * y[a], perColumn, perRow);
    }
}
