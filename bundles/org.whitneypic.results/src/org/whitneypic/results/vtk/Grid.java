package org.whitneypic.results.vtk;

import java.util.List;

/**
 * An unstructured grid of simplices.
 *
 * @param points x, y and z of each point
 * @param corners of each cell: 1, 3 or 4
 * @param cells the points of each cell in turn
 */
public record Grid(double[] points, int corners, int[] cells, List<DataArray> pointData, List<DataArray> cellData) {
    public int pointCount() {
        return points.length / 3;
    }

    public int cellCount() {
        return cells.length / corners;
    }
}
