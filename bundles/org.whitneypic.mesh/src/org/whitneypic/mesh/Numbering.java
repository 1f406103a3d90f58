package org.whitneypic.mesh;

import java.util.Arrays;

/** Renumbers cells along a Hilbert curve and vertices by first use, dropping doubled cells and unused vertices. */
final class Numbering {
    /** The new number of each given cell. */
    final int[] cellNumbers;

    /** The new number of each given vertex, or {@link Mesh#NONE} if no cell uses it. */
    final int[] vertexNumbers;

    /** The vertices of the new cells, ascending in each. */
    final int[] cellVertices;

    /** The positions of the new vertices. */
    final double[] coordinates;

    /** Reorders the corners within {@code cells}. The curve runs through the first {@code axes} coordinates. */
    Numbering(int corners, int[] cells, double[] points, int axes) {
        cellNumbers = new int[cells.length / corners];
        vertexNumbers = new int[points.length / 3];
        Arrays.fill(vertexNumbers, Mesh.NONE);
        int[] kept = new int[cells.length];
        double[] used = new double[points.length];
        int end = 0;
        int vertexCount = 0;
        for (int cell : HilbertOrder.of(cornerSums(corners, cells, points, axes), axes)) {
            for (int corner = 0; corner < corners; corner++) {
                int vertex = cells[corners * cell + corner];
                if (vertexNumbers[vertex] == Mesh.NONE) {
                    System.arraycopy(points, 3 * vertex, used, 3 * vertexCount, 3);
                    vertexNumbers[vertex] = vertexCount;
                    vertexCount++;
                }
                kept[end + corner] = vertexNumbers[vertex];
            }
            Arrays.sort(kept, end, end + corners);
            if (end == 0 || !Arrays.equals(kept, end - corners, end, kept, end, end + corners)) {
                end += corners;
            }
            cellNumbers[cell] = end / corners - 1;
        }
        cellVertices = Arrays.copyOf(kept, end);
        coordinates = Arrays.copyOf(used, 3 * vertexCount);
    }

    /** Sums each cell's corners in the order of their positions, so that not even round-off depends on the listing. */
    private static double[] cornerSums(int corners, int[] cells, double[] points, int axes) {
        double[] sums = new double[cells.length / corners * axes];
        for (int first = 0; first < cells.length; first += corners) {
            for (int i = first + 1; i < first + corners; i++) {
                int vertex = cells[i];
                int j = i;
                while (j > first && precedes(points, vertex, cells[j - 1])) {
                    cells[j] = cells[j - 1];
                    j--;
                }
                cells[j] = vertex;
            }
            int sum = first / corners * axes;
            for (int i = first; i < first + corners; i++) {
                for (int axis = 0; axis < axes; axis++) {
                    sums[sum + axis] += points[3 * cells[i] + axis];
                }
            }
        }
        return sums;
    }

    private static boolean precedes(double[] points, int a, int b) {
        for (int axis = 0; axis < 3; axis++) {
            if (points[3 * a + axis] != points[3 * b + axis]) {
                return points[3 * a + axis] < points[3 * b + axis];
            }
        }
        return false;
    }
}
