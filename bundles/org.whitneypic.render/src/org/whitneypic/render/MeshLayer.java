package org.whitneypic.render;

import org.whitneypic.mesh.Mesh;

/** Draws the mesh itself. */
final class MeshLayer {
    /** Edges fade in between these lengths in points: shorter ones would only hide what is under them. */
    private static final double HIDDEN = 3;

    private static final double CLEAR = 12;

    private MeshLayer() {}

    static void fill(Raster raster, CellMap map, Theme theme) {
        int inside = theme.cells();
        int outside = theme.background();
        for (int index = 0; index < map.cells.length; index++) {
            raster.pixels[index] = map.cells[index] == Mesh.NONE ? outside : inside;
        }
    }

    static void edges(Raster raster, CellMap map, int rgb, double opacity) {
        double scale = map.viewport.scale();
        for (int edge = 0; edge < map.mesh.edgeCount(); edge++) {
            int from = map.mesh.edgeVertex(edge, 0);
            int to = map.mesh.edgeVertex(edge, 1);
            double dx = map.x[to] - map.x[from];
            double dy = map.y[to] - map.y[from];
            double square = dx * dx + dy * dy;
            if (square > HIDDEN * HIDDEN * scale * scale) {
                double clarity = Math.min(1, (Math.sqrt(square) / scale - HIDDEN) / (CLEAR - HIDDEN));
                facet(raster, map, edge, 0.8, rgb, opacity * Math.sqrt(clarity));
            }
        }
    }

    static void outline(Raster raster, CellMap map, Theme theme) {
        for (int facet : map.outline) {
            facet(raster, map, facet, 1.2, theme.muted(), 1);
        }
    }

    /** Draws a facet with a thickness in points. */
    static void facet(Raster raster, CellMap map, int facet, double thickness, int rgb, double opacity) {
        int from = map.mesh.facetVertex(facet, 0);
        int to = map.mesh.facetVertex(facet, 1);
        raster.line(map.x[from], map.y[from], map.x[to], map.y[to], thickness * map.viewport.scale(), rgb, opacity);
    }
}
