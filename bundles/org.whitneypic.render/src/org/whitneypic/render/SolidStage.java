package org.whitneypic.render;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * A mesh of tetrahedra, seen from inside: a wall is opaque where it turns its inner side to the viewer, and otherwise
 * leaves only its contours. Sheets are films. A field colours the cut or, if there is none, the walls.
 */
final class SolidStage implements Stage {
    private static final double SHEET_OPACITY = 0.25;

    private record Slice(Section section, CellMap map) {}

    private final Solid solid;
    private final Cut cut;
    private final Orientation orientation;
    private final Vec3 towardsViewer;
    private final Projection vertices;
    private final Depth depth;
    private final CellMap walls;
    private final @Nullable Slice slice;

    SolidStage(Solid solid, Viewport viewport, Cut cut) {
        this.solid = solid;
        this.cut = cut;
        orientation = viewport.orientation();
        towardsViewer = orientation.towardsViewer();
        vertices = new Projection(solid.walls, viewport);
        depth = new Depth(vertices.width, vertices.height);
        walls = new CellMap(solid.walls, vertices, triangle -> !solid.walls.isNearWall(triangle, towardsViewer), depth);
        slice = cut.normal(orientation)
                .map(normal -> solid.section(normal, cut.position()))
                .map(section ->
                        new Slice(section, new CellMap(section, new Projection(section, viewport), _ -> true, depth)))
                .orElse(null);
    }

    @Override
    public Stage through(Viewport viewport, Cut other) {
        return viewport.equals(walls.viewport) && other.equals(cut) ? this : new SolidStage(solid, viewport, other);
    }

    @Override
    public CellMap map() {
        return slice == null ? walls : slice.map;
    }

    @Override
    public Depth depth() {
        return depth;
    }

    @Override
    public OptionalDouble cutLevel() {
        return slice != null && cut.across().isAxis()
                ? OptionalDouble.of(slice.section.level())
                : OptionalDouble.empty();
    }

    @Override
    public void fill(Raster raster, Theme theme) {
        int[] shades = new int[solid.walls.count()];
        Arrays.setAll(shades, triangle -> theme.wall(solid.walls.light(triangle, orientation)));
        int outside = theme.background();
        int inside = theme.cells();
        for (int index = 0; index < walls.owners.length; index++) {
            int wall = walls.owners[index];
            boolean onCut = slice != null && slice.map.owners[index] != Mesh.NONE;
            raster.pixels[index] = onCut ? inside : wall == Mesh.NONE ? outside : shades[wall];
        }
    }

    @Override
    public void edges(Pen pen, Theme theme, int rgb, double opacity) {
        int[] far = solid.walls.farEdges(towardsViewer);
        if (slice == null) {
            pen.edges(vertices, far, rgb, 0.7 * opacity);
        } else {
            pen.edges(vertices, far, theme.foreground(), 0.1);
            pen.edges(slice.map.projection, slice.section.lines, rgb, 0.7 * opacity);
        }
    }

    @Override
    public void outline(Pen pen, Theme theme) {
        for (int triangle = 0; triangle < solid.sheets.count(); triangle++) {
            pen.film(vertices, solid.sheets, triangle, lit(theme.muted(), solid.sheets, triangle), SHEET_OPACITY);
        }
        pen.lines(vertices, solid.sheets.contours(vertices), 1, theme.muted());
        pen.lines(vertices, solid.walls.contours(vertices), 1.2, theme.muted());
        if (slice != null) {
            pen.lines(slice.map.projection, slice.section.rim, 1.2, theme.muted());
        }
    }

    /** Only a strong mark colours the near walls, and shows through what hides it. */
    @Override
    public Vec3 mark(Pen plain, Group group, Marker marker) {
        Pen pen = marker.strong() ? plain.seeingThrough() : plain;
        Solid.Part part = solid.part(group);
        Shell surface = part.surface();
        boolean region = group.dimension() == 3;
        if (region && slice != null) {
            slice.map.tint(pen.raster(), part.members()::get, marker.rgb(), marker.opacity());
        }
        double opacity = region ? marker.opacity() / 2 : marker.opacity();
        for (int triangle = 0; triangle < surface.count(); triangle++) {
            boolean near = surface.isNearWall(triangle, towardsViewer);
            if (marker.strong() || !near) {
                pen.film(vertices, surface, triangle, lit(marker.rgb(), surface, triangle), opacity * (near ? 0.6 : 1));
            }
        }
        pen.lines(vertices, surface.contours(vertices), marker.strong() ? 2.5 : 1.4, marker.rgb());
        return part.heart();
    }

    /** A sheet in front counts before the rim of the cut, and that before a wall. */
    @Override
    public Hit hit(double column, double row, double reach) {
        CellMap seen = map().ownerAt(column, row) == Mesh.NONE ? walls : map();
        int triangle = seen.ownerAt(column, row);
        if (triangle == Mesh.NONE) {
            return new Hit(seen.viewport.unproject(column, row, 0), Mesh.NONE, rimNear(column, row, reach));
        }
        int facet = sheetAt((int) column, (int) row);
        if (facet == Mesh.NONE) {
            facet = seen == walls ? solid.walls.facet(triangle) : rimNear(column, row, reach);
        }
        double nearness = seen.projection.nearness(seen.triangles, triangle).at(column, row);
        return new Hit(seen.viewport.unproject(column, row, nearness), seen.triangles.cell(triangle), facet);
    }

    private int rimNear(double column, double row, double reach) {
        if (slice == null) {
            return Mesh.NONE;
        }
        int line = slice.map.projection.lineNear(slice.section.rim, column, row, reach);
        return line == Mesh.NONE ? Mesh.NONE : slice.section.rimFacets[line];
    }

    private int sheetAt(int column, int row) {
        int facet = Mesh.NONE;
        double nearest = Double.NEGATIVE_INFINITY;
        for (int triangle = 0; triangle < solid.sheets.count(); triangle++) {
            if (vertices.covers(solid.sheets, triangle, column + 0.5, row + 0.5)) {
                double z = vertices.nearness(solid.sheets, triangle).at(column + 0.5, row + 0.5);
                if (z > nearest && !depth.hides(row * vertices.width + column, z)) {
                    nearest = z;
                    facet = solid.sheets.facet(triangle);
                }
            }
        }
        return facet;
    }

    private int lit(int rgb, Shell shell, int triangle) {
        return Rgb.mix(Rgb.BLACK, rgb, 0.6 + 0.4 * shell.light(triangle, orientation));
    }
}
