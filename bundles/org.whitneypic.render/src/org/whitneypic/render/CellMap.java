package org.whitneypic.render;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;

/**
 * A mesh of triangles as a viewport sees it: the cell at each pixel's centre. Two cells work out their common edge by
 * the same arithmetic, so no pixel falls between them.
 */
final class CellMap {
    final Mesh mesh;
    final Viewport viewport;
    final int width;
    final int height;

    /** The cell of each pixel, or {@link Mesh#NONE}. */
    final int[] cells;

    /** The facets on the boundary or in a group. */
    final int[] outline;

    /** The vertices' coordinates in pixels. */
    final double[] x;

    final double[] y;

    CellMap(Mesh mesh, Viewport viewport) {
        this(mesh, viewport, outlineOf(mesh));
    }

    private CellMap(Mesh mesh, Viewport viewport, int[] outline) {
        this.mesh = mesh;
        this.viewport = viewport;
        this.outline = outline;
        width = viewport.columns();
        height = viewport.rows();
        x = new double[mesh.vertexCount()];
        y = new double[mesh.vertexCount()];
        Arrays.setAll(x, vertex -> viewport.column(mesh.coordinate(vertex, 0)));
        Arrays.setAll(y, vertex -> viewport.row(mesh.coordinate(vertex, 1)));
        cells = new int[width * height];
        Arrays.fill(cells, Mesh.NONE);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            scan(cell);
        }
    }

    /** The same mesh through a viewport. */
    CellMap through(Viewport other) {
        return other.equals(viewport) ? this : new CellMap(mesh, other, outline);
    }

    /** The cell of the pixel that holds a place, or {@link Mesh#NONE}. */
    int cellAt(double column, double row) {
        boolean inside = column >= 0 && column < width && row >= 0 && row < height;
        return inside ? cells[(int) row * width + (int) column] : Mesh.NONE;
    }

    /** The nearest facet of the outline within so many pixels, or {@link Mesh#NONE}. */
    int facetNear(double column, double row, double reach) {
        int nearest = Mesh.NONE;
        double least = reach * reach;
        for (int facet : outline) {
            int from = mesh.facetVertex(facet, 0);
            int to = mesh.facetVertex(facet, 1);
            double sideX = x[to] - x[from];
            double sideY = y[to] - y[from];
            double dx = column - x[from];
            double dy = row - y[from];
            double share = Math.clamp((dx * sideX + dy * sideY) / (sideX * sideX + sideY * sideY), 0, 1);
            dx -= share * sideX;
            dy -= share * sideY;
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                nearest = facet;
            }
        }
        return nearest;
    }

    private void scan(int cell) {
        int a = mesh.cellVertex(cell, 0);
        int b = mesh.cellVertex(cell, 1);
        int c = mesh.cellVertex(cell, 2);
        int upper = y[a] <= y[b] ? a : b;
        int lower = a ^ b ^ upper;
        int top = y[c] < y[upper] ? c : upper;
        int bottom = y[c] >= y[lower] ? c : lower;
        int middle = a ^ b ^ c ^ top ^ bottom;
        int first = Raster.firstCentre(y[top], height);
        int end = Raster.firstCentre(y[bottom], height);
        if (first < end) {
            int turn = Raster.firstCentre(y[middle], height);
            scanBetween(cell, first, turn, top, bottom, top, middle);
            scanBetween(cell, turn, end, top, bottom, middle, bottom);
        }
    }

    /** Claims the pixels of some rows between two edges, each given from its upper vertex to its lower. */
    private void scanBetween(int cell, int first, int end, int from, int to, int otherFrom, int otherTo) {
        double slope = (x[to] - x[from]) / (y[to] - y[from]);
        double otherSlope = (x[otherTo] - x[otherFrom]) / (y[otherTo] - y[otherFrom]);
        for (int row = first; row < end; row++) {
            int one = Raster.firstCentre(x[from] + slope * (row + 0.5 - y[from]), width);
            int other = Raster.firstCentre(x[otherFrom] + otherSlope * (row + 0.5 - y[otherFrom]), width);
            int stop = row * width + Math.max(one, other);
            for (int index = row * width + Math.min(one, other); index < stop; index++) {
                cells[index] = cell;
            }
        }
    }

    private static int[] outlineOf(Mesh mesh) {
        IntStream boundary = IntStream.range(0, mesh.facetCount()).filter(f -> mesh.facetCell(f, 1) == Mesh.NONE);
        IntStream sheets = mesh.groups().stream()
                .filter(group -> group.dimension() < mesh.dimension())
                .flatMapToInt(Group::members)
                .filter(facet -> mesh.facetCell(facet, 1) != Mesh.NONE);
        return IntStream.concat(boundary, sheets).toArray();
    }
}
