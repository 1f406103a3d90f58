package org.whitneypic.render;

import java.util.Arrays;
import org.whitneypic.mesh.Mesh;

/** Fills the pixels with the colours of a quantity. */
final class FieldLayer {
    private final Colouring colouring;
    private final Theme theme;
    private final ColourScale scale;
    /** Where each vertex, or else each cell, is on the colour bar. */
    private final double[] values;

    /** An automatic range covers the whole mesh, so that colours keep their meaning while a cut moves. */
    FieldLayer(Colouring colouring, Theme theme) {
        this.colouring = colouring;
        this.theme = theme;
        Quantity quantity = colouring.quantity();
        values = values(colouring);
        Range range = colouring
                .range()
                .orElseGet(() -> ColourScale.covering(values, quantity.isSigned(), colouring.logarithmic()));
        ColourMap colours = colouring.map().orElse(ColourMap.suiting(quantity.isSigned(), theme));
        scale = new ColourScale(range, colouring.logarithmic(), colours);
        Arrays.setAll(values, index -> scale.position(values[index]));
    }

    /** Those that are drawn, of the cells or of the vertices. */
    static double[] values(Colouring colouring) {
        Mesh mesh = colouring.fields().mesh();
        Quantity quantity = colouring.quantity();
        double[] own = new double[quantity.isOnVertices() ? mesh.vertexCount() : mesh.cellCount()];
        Arrays.setAll(own, index -> quantity.value(colouring.fields(), index));
        return colouring.smooth() && !quantity.isOnVertices() ? atVertices(mesh, own) : own;
    }

    boolean isFor(Colouring other, Theme otherTheme) {
        return colouring.equals(other) && theme == otherTheme;
    }

    ColourScale scale() {
        return scale;
    }

    void draw(Raster raster, CellMap map) {
        for (int row = 0; row < map.height; row++) {
            if (colouring.smooth() || colouring.quantity().isOnVertices()) {
                blendRow(raster.pixels, map, row, values, scale.map());
            } else {
                fillRow(raster.pixels, map, row, values, scale.map());
            }
        }
    }

    /** The mean of the cells around each vertex, weighted by their areas or volumes. */
    private static double[] atVertices(Mesh mesh, double[] ofCells) {
        double[] sums = new double[mesh.vertexCount()];
        double[] areas = new double[mesh.vertexCount()];
        for (int cell = 0; cell < ofCells.length; cell++) {
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                int vertex = mesh.cellVertex(cell, corner);
                sums[vertex] += mesh.cellMeasure(cell) * ofCells[cell];
                areas[vertex] += mesh.cellMeasure(cell);
            }
        }
        Arrays.setAll(sums, vertex -> sums[vertex] / areas[vertex]);
        return sums;
    }

    private static void fillRow(int[] pixels, CellMap map, int row, double[] ofCells, ColourMap colours) {
        for (int index = row * map.width; index < (row + 1) * map.width; index++) {
            if (map.owners[index] != Mesh.NONE) {
                pixels[index] = colours.at(ofCells[map.triangles.cell(map.owners[index])]);
            }
        }
    }

    /** Along a row the position on the colour bar is linear within each triangle. */
    private static void blendRow(int[] pixels, CellMap map, int row, double[] ofVertices, ColourMap colours) {
        int current = Mesh.NONE;
        double position = 0;
        double step = 0;
        for (int column = 0; column < map.width; column++) {
            int triangle = map.owners[row * map.width + column];
            if (triangle != current && triangle != Mesh.NONE) {
                Projection.Ramp ramp = map.projection.ramp(map.triangles, triangle, ofVertices);
                step = ramp.perColumn();
                position = ramp.at(column + 0.5, row + 0.5);
            }
            current = triangle;
            if (triangle != Mesh.NONE) {
                pixels[row * map.width + column] = colours.at(position);
                position += step;
            }
        }
    }
}
