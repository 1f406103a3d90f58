package org.whitneypic.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Vec3;

/** Draws one highlight, and finds a place for its label. */
final class HighlightLayer {
    /** A highlight's text, and the place in m that it belongs to. */
    record Label(String text, Vec3 anchor, int rgb, boolean strong) {}

    /** The sides of the polygon that stands for a circle, which stretching makes an ellipse. */
    private static final int SIDES = 180;

    private final Pen pen;
    private final Stage stage;
    private final Raster raster;
    private final Viewport viewport;
    private final Theme theme;
    private final int rgb;
    private final boolean strong;
    private final double tint;
    private final double thickness;

    private HighlightLayer(Pen pen, Stage stage, Theme theme, Highlight highlight) {
        this.pen = pen;
        this.stage = stage;
        this.theme = theme;
        raster = pen.raster();
        viewport = pen.viewport();
        rgb = theme.series(highlight.series());
        strong = highlight.strong();
        tint = strong ? 0.45 : 0.18;
        thickness = (strong ? 2.5 : 1.2) * viewport.scale();
    }

    static List<Label> draw(Pen pen, Stage stage, List<Highlight> highlights, Theme theme) {
        List<Label> labels = new ArrayList<>();
        for (Highlight highlight : highlights.stream()
                .sorted(Comparator.comparing((Highlight each) -> each.shape() instanceof Highlight.Points)
                        .thenComparing(Highlight::strong))
                .toList()) {
            HighlightLayer layer = new HighlightLayer(pen, stage, theme, highlight);
            Optional<Vec3> anchor = layer.draw(highlight.shape());
            if (anchor.isPresent() && !highlight.label().isEmpty()) {
                labels.add(new Label(highlight.label(), anchor.get(), layer.rgb, layer.strong));
            }
        }
        labels.sort(Comparator.comparing(Label::strong));
        return labels;
    }

    private Optional<Vec3> draw(Highlight.Shape shape) {
        return switch (shape) {
            case Highlight.Members(Group group) ->
                Optional.of(stage.mark(pen, group, new Stage.Marker(rgb, tint, strong)));
            case Highlight.Everything _ -> {
                stage.map().tint(raster, _ -> true, rgb, tint);
                yield Optional.of(stage.map().triangles.mesh().bounds().centre());
            }
            case Highlight.Points(List<Vec3> points) -> {
                points.forEach(point -> point(point, points.size() > 100 ? 1.5 : 3.5));
                yield points.stream().findFirst();
            }
            case Highlight.Disc(Vec3 centre, double radius) -> Optional.of(disc(centre, radius));
        };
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
        (strong ? new Pen(raster, viewport, Depth.NONE, 0) : pen.seeingThrough()).dot(point, radius, colour, 1);
    }

    private Vec3 disc(Vec3 centre, double radius) {
        Vec3 right = viewport.orientation().right().times(radius);
        Vec3 up = viewport.orientation().up().times(radius);
        polygon(IntStream.range(0, SIDES)
                .mapToDouble(k -> 2 * Math.PI * k / SIDES)
                .mapToObj(angle -> centre.plus(right.times(Math.cos(angle))).plus(up.times(Math.sin(angle))))
                .toList());
        return centre.plus(up);
    }

    private void polygon(List<Vec3> corners) {
        int count = corners.size();
        double[] x = corners.stream().mapToDouble(viewport::column).toArray();
        double[] y = corners.stream().mapToDouble(viewport::row).toArray();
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
