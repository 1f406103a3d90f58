package org.whitneypic.render;

import java.util.Arrays;
import org.whitneypic.mesh.Mesh;

/** Fills the pixels with the colours of a quantity. */
final class FieldLayer {
    private FieldLayer() {}

    /** Colours the mesh's pixels, and returns the scale that it used. */
    static ColourScale draw(Raster raster, CellMap map, Colouring colouring, Theme theme) {
        Quantity quantity = colouring.quantity();
        double[] own = new double[quantity.isOnVertices() ? map.mesh.vertexCount() : map.mesh.cellCount()];
        Arrays.setAll(own, index -> quantity.value(colouring.fields(), index));
        double[] values = colouring.smooth() && !quantity.isOnVertices() ? atVertices(map.mesh, own) : own;
        Range range = colouring
                .range()
                .orElseGet(() -> ColourScale.covering(values, quantity.isSigned(), colouring.logarithmic()));
        ColourMap colours = colouring.map().orElse(ColourMap.suiting(quantity.isSigned(), theme));
        ColourScale scale = new ColourScale(range, colouring.logarithmic(), colours);
        Arrays.setAll(values, index -> scale.position(values[index]));
        for (int row = 0; row < map.height; row++) {
            if (colouring.smooth() || quantity.isOnVertices()) {
                blendRow(raster.pixels, map, row, values, colours);
            } else {
                fillRow(raster.pixels, map, row, values, colours);
            }
        }
        return scale;
    }

    /** The mean of the cells around each vertex, weighted by their areas. */
    private static double[] atVertices(Mesh mesh, double[] ofCells) {
        double[] sums = new double[mesh.vertexCount()];
        double[] areas = new double[mesh.vertexCount()];
        for (int cell = 0; cell < ofCells.length; cell++) {
            for (int corner = 0; corner < 3; corner++) {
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
            if (map.cells[index] != Mesh.NONE) {
                pixels[index] = colours.at(ofCells[map.cells[index]]);
            }
        }
    }

    /** Along a row the position on the colour bar is linear within each cell. */
    private static void blendRow(int[] pixels, CellMap map, int row, double[] ofVertices, ColourMap colours) {
        int current = Mesh.NONE;
        double position = 0;
        double step = 0;
        for (int column = 0; column < map.width; column++) {
            int cell = map.cells[row * map.width + column];
            if (cell != current && cell != Mesh.NONE) {
                int a = map.mesh.cellVertex(cell, 0);
                int b = map.mesh.cellVertex(cell, 1);
                int c = map.mesh.cellVertex(cell, 2);
                double bx = map.x[b] - map.x[a];
                double by = map.y[b] - map.y[a];
                double cx = map.x[c] - map.x[a];
                double cy = map.y[c] - map.y[a];
                double toB = ofVertices[b] - ofVertices[a];
                double toC = ofVertices[c] - ofVertices[a];
                double inverse = 1 / (bx * cy - by * cx);
                step = (toB * cy - toC * by) * inverse;
                position = ofVertices[a]
                        + step * (column + 0.5 - map.x[a])
                        + (toC * bx - toB * cx) * inverse * (row + 0.5 - map.y[a]);
            }
            current = cell;
            if (cell != Mesh.NONE) {
                pixels[row * map.width + column] = colours.at(position);
                position += step;
            }
        }
    }
}
