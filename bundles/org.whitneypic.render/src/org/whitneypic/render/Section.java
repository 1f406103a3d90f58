package org.whitneypic.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * Where a plane meets a mesh of tetrahedra: a triangle or two in each cell that it cuts. Each point lies on an edge of
 * the mesh, and is worked out from the same end in every cell, so the triangles leave no gaps.
 */
final class Section implements Triangles {
    /** A share of the mesh's extent that keeps the plane inside, and off the layers of vertices of regular meshes. */
    private static final double NUDGE = 1e-7;

    final Vec3 normal;
    final double position;

    /** The points, in pairs, between which the plane crosses facets. */
    final int[] lines;

    /** The same for the facets of the outline alone. */
    final int[] rim;

    /** The facet of each pair of the rim. */
    final int[] rimFacets;

    private final Mesh mesh;
    private final double[] heights;
    private final int[] corners;
    private final int[] cells;
    /** For each point, the vertex below the plane and the one above. */
    private final int[] ends;

    /** The position is a {@link Cut}'s; the outline holds the facets on the boundary or in a group. */
    Section(Mesh mesh, Vec3 normal, double position, BitSet outline) {
        this.mesh = mesh;
        this.normal = normal;
        this.position = position;
        heights = new double[mesh.vertexCount()];
        Arrays.setAll(heights, vertex -> mesh.position(vertex).dot(normal));
        DoubleSummaryStatistics all = Arrays.stream(heights).summaryStatistics();
        double level = all.getMin() + (all.getMax() - all.getMin()) * (NUDGE + position * (1 - 3 * NUDGE));
        Arrays.setAll(heights, vertex -> heights[vertex] - level);
        Slicer slicer = new Slicer(outline);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int above = 0;
            for (int corner = 0; corner < 4; corner++) {
                above |= heights[mesh.cellVertex(cell, corner)] > 0 ? 1 << corner : 0;
            }
            if (above != 0 && above != 0b1111) {
                slicer.slice(cell, above);
            }
        }
        corners = slicer.triangleCorners.build().toArray();
        cells = slicer.triangleCells.build().toArray();
        ends = slicer.pointEnds.build().toArray();
        lines = slicer.linePoints.build().toArray();
        rim = slicer.rimPoints.build().toArray();
        rimFacets = slicer.facets.build().toArray();
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int count() {
        return cells.length;
    }

    @Override
    public int corner(int triangle, int k) {
        return corners[3 * triangle + k];
    }

    @Override
    public int cell(int triangle) {
        return cells[triangle];
    }

    @Override
    public int pointCount() {
        return ends.length / 2;
    }

    @Override
    public Vec3 position(int point) {
        Vec3 below = mesh.position(ends[2 * point]);
        return below.plus(mesh.position(ends[2 * point + 1]).minus(below).times(share(point)));
    }

    @Override
    public double value(int point, double[] ofVertices) {
        double below = ofVertices[ends[2 * point]];
        return below + (ofVertices[ends[2 * point + 1]] - below) * share(point);
    }

    /** The plane's distance from the origin along its normal, in m. */
    double level() {
        return mesh.position(0).dot(normal) - heights[0];
    }

    private double share(int point) {
        double below = heights[ends[2 * point]];
        return below / (below - heights[ends[2 * point + 1]]);
    }

    /** Gathers the polygons of the cells. */
    private final class Slicer {
        final IntStream.Builder triangleCorners = IntStream.builder();
        final IntStream.Builder triangleCells = IntStream.builder();
        final IntStream.Builder pointEnds = IntStream.builder();
        final IntStream.Builder linePoints = IntStream.builder();
        final IntStream.Builder rimPoints = IntStream.builder();
        final IntStream.Builder facets = IntStream.builder();

        private final BitSet outline;
        /** For each point of the polygon, the two corners of its edge as bits. */
        private final int[] polygon = new int[4];

        private int first;

        Slicer(BitSet outline) {
            this.outline = outline;
        }

        /** The corners above the plane are given as bits. */
        void slice(int cell, int above) {
            int size = 0;
            for (int low = 0; low < 4; low++) {
                for (int step = 0; step < 4; step++) {
                    // Going back for the second corner below keeps a quadrilateral's points in order around it.
                    int high = size >= 2 && Integer.bitCount(above) == 2 ? 3 - step : step;
                    if ((above >> low & 1) == 0 && (above >> high & 1) == 1) {
                        pointEnds.add(mesh.cellVertex(cell, low)).add(mesh.cellVertex(cell, high));
                        polygon[size++] = 1 << low | 1 << high;
                        if (size == 2 && Integer.bitCount(above) == 2) {
                            break;
                        }
                    }
                }
            }
            for (int k = 0; k < size; k++) {
                side(cell, k, (k + 1) % size);
                if (k >= 2) {
                    triangleCorners.add(first).add(first + k - 1).add(first + k);
                    triangleCells.add(cell);
                }
            }
            first += size;
        }

        private void side(int cell, int from, int to) {
            int facet = mesh.cellFacet(cell, Integer.numberOfTrailingZeros(~(polygon[from] | polygon[to])));
            if (mesh.facetCell(facet, 0) == cell) {
                linePoints.add(first + from).add(first + to);
                if (outline.get(facet)) {
                    rimPoints.add(first + from).add(first + to);
                    facets.add(facet);
                }
            }
        }
    }
}
