package org.whitneypic.render;

import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** A mesh as a viewport sees it, before any colours: all that differs between triangles and tetrahedra. */
sealed interface Stage permits FlatStage, SolidStage {
    /** What is seen at a place; its parts are those of a {@link Pick}. */
    record Hit(Vec3 point, int cell, int facet) {}

    /** How a group is marked; the opacity is that of its filling. */
    record Marker(int rgb, double opacity, boolean strong) {}

    static Stage of(Mesh mesh, Viewport viewport, Cut cut) {
        return mesh.dimension() == 2 ? new FlatStage(mesh, viewport) : new SolidStage(new Solid(mesh), viewport, cut);
    }

    /** The facets on the boundary or in a group. */
    static BitSet outlineOf(Mesh mesh) {
        BitSet outline = new BitSet();
        IntStream.range(0, mesh.facetCount())
                .filter(facet -> mesh.facetCell(facet, 1) == Mesh.NONE)
                .forEach(outline::set);
        mesh.groups().stream()
                .filter(group -> group.dimension() < mesh.dimension())
                .flatMapToInt(Group::members)
                .forEach(outline::set);
        return outline;
    }

    /** The same mesh seen anew, with as little work as the change allows. */
    Stage through(Viewport viewport, Cut cut);

    /** The pixels that a field colours. */
    CellMap map();

    /** Nobody may change it. */
    Depth depth();

    /** The coordinate in m of a cut across an axis. */
    OptionalDouble cutLevel();

    /** Paints every pixel as it is without a field. */
    void fill(Raster raster, Theme theme);

    /** Draws the cells' edges: on the {@link #map} as told, and elsewhere to suit the theme. */
    void edges(Pen pen, Theme theme, int rgb, double opacity);

    void outline(Pen pen, Theme theme);

    /** Marks a group, and returns the place for its label. */
    Vec3 mark(Pen pen, Group group, Marker marker);

    /** All in pixels. */
    Hit hit(double column, double row, double reach);
}
