package org.whitneypic.render;

import java.util.ArrayList;
import java.util.List;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * Draws a field at evenly spaced places of the picture. An arrow's length grows as the square root of the field, so
 * that weak fields still show their direction. A field mostly out of the picture is a dotted or a crossed circle.
 */
final class ArrowLayer {
    /** In points. */
    private static final double SPACING = 22;

    private record Sample(double x, double y, int cell, double strength) {}

    private ArrowLayer() {}

    /** Each arrow is black or white, whichever stands out on the ground. */
    static void draw(Raster raster, Raster ground, CellMap map, Arrows arrows) {
        double[] vectors = arrows.field().in(arrows.fields());
        double scale = map.viewport.scale();
        Orientation orientation = map.viewport.orientation();
        List<Sample> samples = samples(map, vectors);
        double most = samples.stream().mapToDouble(Sample::strength).max().orElse(0);
        for (Sample sample : samples) {
            double size = 0.9 * SPACING * scale * Math.sqrt(sample.strength / most);
            if (size < 2.5 * scale) {
                continue;
            }
            int rgb = ground.isDarkAt(sample.x, sample.y) ? Rgb.WHITE : Rgb.BLACK;
            Vec3 direction = VectorField.at(vectors, sample.cell).times(1 / sample.strength);
            double x = direction.dot(orientation.right());
            double y = direction.dot(orientation.up());
            double z = direction.dot(orientation.towardsViewer());
            if (Math.abs(z) > 0.9) {
                circle(raster, sample, 0.3 * size, z > 0, scale, rgb);
            } else {
                arrow(raster, sample, size * x, -size * y, scale, rgb);
            }
        }
    }

    /** The lattice is tied to the origin, so that it moves with the mesh. */
    private static List<Sample> samples(CellMap map, double[] vectors) {
        double spacing = SPACING * map.viewport.scale();
        List<Sample> samples = new ArrayList<>();
        for (double y = (map.viewport.row(Vec3.ZERO) + spacing / 2) % spacing; y < map.height; y += spacing) {
            for (double x = (map.viewport.column(Vec3.ZERO) + spacing / 2) % spacing; x < map.width; x += spacing) {
                int cell = map.cellAt(x, y);
                double strength = cell == Mesh.NONE ? 0 : VectorField.length(vectors, cell);
                if (strength > 0 && Double.isFinite(strength)) {
                    samples.add(new Sample(x, y, cell, strength));
                }
            }
        }
        return samples;
    }

    private static void arrow(Raster raster, Sample at, double dx, double dy, double scale, int rgb) {
        double tipX = at.x + dx / 2;
        double tipY = at.y + dy / 2;
        raster.line(tipX - dx, tipY - dy, tipX, tipY, scale, rgb, 0.8);
        double head = Math.min(0.45, 4.5 * scale / Math.hypot(dx, dy));
        for (double side : new double[] {-0.55, 0.55}) {
            raster.line(tipX, tipY, tipX - head * (dx + side * dy), tipY - head * (dy - side * dx), scale, rgb, 0.8);
        }
    }

    private static void circle(Raster raster, Sample at, double radius, boolean outwards, double scale, int rgb) {
        raster.ring(at.x, at.y, radius - scale / 2, radius + scale / 2, rgb, 0.8);
        if (outwards) {
            raster.disc(at.x, at.y, 0.3 * radius, rgb, 0.8);
        } else {
            double arm = radius * Math.sqrt(0.5);
            raster.line(at.x - arm, at.y - arm, at.x + arm, at.y + arm, scale, rgb, 0.8);
            raster.line(at.x - arm, at.y + arm, at.x + arm, at.y - arm, scale, rgb, 0.8);
        }
    }
}
