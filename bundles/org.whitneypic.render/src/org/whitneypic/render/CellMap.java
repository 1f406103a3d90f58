package org.whitneypic.render;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.render.Projection.Ramp;

/** Triangles as a viewport sees them: the one at each pixel's centre, and so its cell. */
final class CellMap {
    final Triangles triangles;
    final Projection projection;
    final Viewport viewport;
    final int width;
    final int height;

    /** The triangle of each pixel, or {@link Mesh#NONE}. */
    final int[] owners;

    /** Of triangles that do not overlap. */
    CellMap(Triangles triangles, Viewport viewport) {
        this(triangles, new Projection(triangles, viewport));
        for (int triangle = 0; triangle < triangles.count(); triangle++) {
            int owner = triangle;
            projection.scan(triangles, triangle, (row, from, to) -> {
                for (int index = row * width + from; index < row * width + to; index++) {
                    owners[index] = owner;
                }
            });
        }
    }

    /** Of the chosen triangles, where nothing in the depth is nearer; they go into the depth in turn. */
    CellMap(Triangles triangles, Projection projection, IntPredicate chosen, Depth depth) {
        this(triangles, projection);
        for (int triangle = 0; triangle < triangles.count(); triangle++) {
            if (chosen.test(triangle)) {
                int owner = triangle;
                Ramp nearness = projection.nearness(triangles, triangle);
                projection.scan(triangles, triangle, (row, from, to) -> {
                    double z = nearness.at(from + 0.5, row + 0.5);
                    for (int index = row * width + from; index < row * width + to; index++) {
                        if (depth.claim(index, z)) {
                            owners[index] = owner;
                        }
                        z += nearness.perColumn();
                    }
                });
            }
        }
    }

    private CellMap(Triangles triangles, Projection projection) {
        this.triangles = triangles;
        this.projection = projection;
        viewport = projection.viewport;
        width = projection.width;
        height = projection.height;
        owners = new int[width * height];
        Arrays.fill(owners, Mesh.NONE);
    }

    /** The triangle of the pixel that holds a place, or {@link Mesh#NONE}. */
    int ownerAt(double column, double row) {
        boolean inside = column >= 0 && column < width && row >= 0 && row < height;
        return inside ? owners[(int) row * width + (int) column] : Mesh.NONE;
    }

    /** The cell of the pixel that holds a place, or {@link Mesh#NONE}. */
    int cellAt(double column, double row) {
        int owner = ownerAt(column, row);
        return owner == Mesh.NONE ? Mesh.NONE : triangles.cell(owner);
    }

    /** Lays a colour over the pixels of some cells. */
    void tint(Raster raster, IntPredicate cells, int rgb, double opacity) {
        for (int index = 0; index < owners.length; index++) {
            if (owners[index] != Mesh.NONE && cells.test(triangles.cell(owners[index]))) {
                raster.pixels[index] = Rgb.mix(raster.pixels[index], rgb, opacity);
            }
        }
    }
}
