package org.whitneypic.render;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** A mesh of triangles, seen from the front. */
final class FlatStage implements Stage {
    private final Mesh mesh;
    private final CellMap map;
    private final int[] outline;
    private final int[] outlineEnds;

    FlatStage(Mesh mesh, Viewport viewport) {
        this(mesh, viewport, Stage.outlineOf(mesh).stream().toArray());
    }

    private FlatStage(Mesh mesh, Viewport viewport, int[] outline) {
        this.mesh = mesh;
        this.outline = outline;
        outlineEnds = ends(outline);
        map = new CellMap(new Triangles.Cells(mesh), viewport);
    }

    @Override
    public Stage through(Viewport viewport, Cut cut) {
        return viewport.equals(map.viewport) ? this : new FlatStage(mesh, viewport, outline);
    }

    @Override
    public CellMap map() {
        return map;
    }

    @Override
    public Depth depth() {
        return Depth.NONE;
    }

    @Override
    public OptionalDouble cutLevel() {
        return OptionalDouble.empty();
    }

    @Override
    public void fill(Raster raster, Theme theme) {
        int inside = theme.cells();
        int outside = theme.background();
        for (int index = 0; index < map.owners.length; index++) {
            raster.pixels[index] = map.owners[index] == Mesh.NONE ? outside : inside;
        }
    }

    @Override
    public void edges(Pen pen, Theme theme, int rgb, double opacity) {
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            pen.edge(map.projection, mesh.edgeVertex(edge, 0), mesh.edgeVertex(edge, 1), rgb, opacity);
        }
    }

    @Override
    public void outline(Pen pen, Theme theme) {
        pen.lines(map.projection, outlineEnds, 1.2, theme.muted());
    }

    @Override
    public Vec3 mark(Pen pen, Group group, Marker marker) {
        if (group.dimension() == 2) {
            map.tint(pen.raster(), Groups.members(group)::get, marker.rgb(), marker.opacity());
        } else {
            int[] ends = ends(group.members().toArray());
            double width = marker.strong() ? 5 : 2.5;
            pen.lines(map.projection, ends, width, marker.rgb());
            Arrays.stream(ends).forEach(vertex -> pen.dot(mesh.position(vertex), width / 2, marker.rgb(), 1));
        }
        return Groups.heart(mesh, group);
    }

    @Override
    public Hit hit(double column, double row, double reach) {
        int line = map.projection.lineNear(outlineEnds, column, row, reach);
        return new Hit(
                map.viewport.unproject(column, row, 0),
                map.cellAt(column, row),
                line == Mesh.NONE ? Mesh.NONE : outline[line]);
    }

    private int[] ends(int[] facets) {
        int[] ends = new int[2 * facets.length];
        Arrays.setAll(ends, i -> mesh.facetVertex(facets[i / 2], i % 2));
        return ends;
    }
}
