package org.whitneypic.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Draws one highlight, and finds a place for its label. */
final class HighlightLayer {
    /** A highlight's text, and the place in m that it belongs to. */
    record Label(String text, Vec3 anchor, int rgb, boolean strong) {}

    private final Raster raster;
    private final CellMap map;
    private final Viewport viewport;
    private final Theme theme;
    private final int rgb;
    private final boolean strong;
    private final double tint;
    private final double thickness;

    private HighlightLayer(Raster raster, CellMap map, Theme theme, Highlight highlight) {
        this.raster = raster;
        this.map = map;
        this.theme = theme;
        viewport = map.viewport;
        rgb = theme.series(highlight.series());
        strong = highlight.strong();
        tint = strong ? 0.45 : 0.18;
        thickness = (strong ? 2.5 : 1.2) * viewport.scale();
    }

    static List<Label> draw(Raster raster, CellMap map, List<Highlight> highlights, Theme theme) {
        List<Label> labels = new ArrayList<>();
        for (Highlight highlight : highlights.stream()
                .sorted(Comparator.comparing(Highlight::strong))
                .toList()) {
            HighlightLayer layer = new HighlightLayer(raster, map, theme, highlight);
            Optional<Vec3> anchor = layer.draw(highlight.shape());
            if (anchor.isPresent() && !highlight.label().isEmpty()) {
                labels.add(new Label(highlight.label(), anchor.get(), layer.rgb, layer.strong));
            }
        }
        return labels;
    }

    private Optional<Vec3> draw(Highlight.Shape shape) {
        return switch (shape) {
            case Highlight.Members(Group group) ->
                Optional.of(group.dimension() == map.mesh.dimension() ? cells(group) : facets(group));
            case Highlight.Points(List<Vec3> points) -> {
                points.forEach(point -> point(point, points.size() > 100 ? 1.5 : 3.5));
                yield points.stream().findFirst();
            }
            case Highlight.Disc(Vec3 centre, double radius) -> Optional.of(disc(centre, radius));
            case Highlight.Polygon(List<Vec3> corners) -> {
                polygon(corners);
                yield corners.stream().max(Comparator.comparingDouble(Vec3::y));
            }
        };
    }

    private Vec3 cells(Group group) {
        BitSet members = new BitSet();
        group.members().forEach(members::set);
        for (int index = 0; index < map.cells.length; index++) {
            if (map.cells[index] != Mesh.NONE && members.get(map.cells[index])) {
                raster.pixels[index] = Rgb.mix(raster.pixels[index], rgb, tint);
            }
        }
        return central(group.members().mapToObj(map.mesh::centroid).toList());
    }

    private Vec3 facets(Group group) {
        List<Vec3> middles = new ArrayList<>();
        group.members().forEach(facet -> {
            Vec3 from = map.mesh.position(map.mesh.facetVertex(facet, 0));
            Vec3 to = map.mesh.position(map.mesh.facetVertex(facet, 1));
            double width = strong ? 5 : 2.5;
            MeshLayer.facet(raster, map, facet, width, rgb, 1);
            dot(from, width / 2, rgb);
            dot(to, width / 2, rgb);
            middles.add(from.plus(to).times(0.5));
        });
        return central(middles);
    }

    /** The place nearest to the mean of all. */
    private static Vec3 central(List<Vec3> places) {
        Vec3 mean = places.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / places.size());
        return places.stream()
                .min(Comparator.comparingDouble(place -> place.minus(mean).norm()))
                .orElse(mean);
    }

    private void point(Vec3 point, double radius) {
        if (strong) {
            dot(point, 1.4 * radius + 1, theme.foreground());
        } else {
            dot(point, radius + 1, theme.background());
        }
        dot(point, strong ? 1.4 * radius : radius, rgb);
    }

    private void dot(Vec3 point, double radius, int colour) {
        raster.disc(viewport.column(point.x()), viewport.row(point.y()), radius * viewport.scale(), colour, 1);
    }

    private Vec3 disc(Vec3 centre, double radius) {
        double x = viewport.column(centre.x());
        double y = viewport.row(centre.y());
        double pixels = radius * viewport.density();
        raster.disc(x, y, pixels, rgb, tint);
        raster.ring(x, y, pixels - thickness / 2, pixels + thickness / 2, rgb, 1);
        return centre.plus(new Vec3(0, radius, 0));
    }

    private void polygon(List<Vec3> corners) {
        int count = corners.size();
        double[] x = corners.stream().mapToDouble(c -> viewport.column(c.x())).toArray();
        double[] y = corners.stream().mapToDouble(c -> viewport.row(c.y())).toArray();
        int[] crossings = new int[count];
        for (int row = 0; row < raster.height(); row++) {
            int found = 0;
            for (int i = 0; i < count; i++) {
                int j = (i + 1) % count;
                if (y[i] <= row + 0.5 != y[j] <= row + 0.5) {
                    double crossing = x[i] + (x[j] - x[i]) * (row + 0.5 - y[i]) / (y[j] - y[i]);
                    crossings[found++] = Raster.firstCentre(crossing, raster.width());
                }
            }
            Arrays.sort(crossings, 0, found);
            for (int k = 0; k + 1 < found; k += 2) {
                for (int column = crossings[k]; column < crossings[k + 1]; column++) {
                    raster.blend(column, row, rgb, tint);
                }
            }
        }
        for (int i = 0; i < count; i++) {
            raster.line(x[i], y[i], x[(i + 1) % count], y[(i + 1) % count], thickness, rgb, 1);
        }
    }
}
