package org.whitneypic.editor.design.sketch;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.pic.ShapeRole;
import org.whitneypic.render.Area;
import org.whitneypic.render.Theme;
import org.whitneypic.ui.Themes;

/** Paints the parts of a sketch. */
record Pencil(GC gc, Lens lens, Theme theme) {

    private static final int DOMAINS = 0;
    private static final int SELECTED = 1;
    private static final int REGIONS = 5;
    private static final int FAULTY = 3;
    private static final int HOLES = 4;
    /** In points: half a handle. */
    private static final int KNOB = 4;
    /** In points: native graphics go wrong far outside the window. */
    private static final double FAR = 4e6;

    void grid() {
        Area plot = lens.viewport().plot();
        Vec3 low = lens.place(plot.x(), plot.bottom());
        Vec3 high = lens.place(plot.right(), plot.y());
        gc.setForeground(Themes.colour(theme.series(DOMAINS)));
        gc.setLineWidth(1);
        for (int axis = 0; axis < 2; axis++) {
            double step = lens.gridStep(axis).doubleValue();
            long first = (long) Math.ceil(low.get(axis) / step);
            for (long line = first; line * step <= high.get(axis) && line - first < 1000; line++) {
                gc.setAlpha(line == 0 ? 130 : line % 5 == 0 ? 60 : 28);
                Point at = point(new Vec3(line * step, line * step, 0));
                if (axis == 0) {
                    gc.drawLine(at.x, plot.y(), at.x, plot.bottom());
                } else {
                    gc.drawLine(plot.x(), at.y, plot.right(), at.y);
                }
            }
        }
        gc.setAlpha(255);
    }

    /** Tints a shape's inside, or clears it for a hole. It stands in for a mesh that is not there. */
    void fill(Drawn drawn) {
        boolean hole = drawn.shape().getRole() == ShapeRole.HOLE;
        gc.setBackground(Themes.colour(hole ? theme.background() : colour(drawn)));
        gc.setAlpha(hole ? 255 : 36);
        gc.fillPolygon(points(drawn.path()));
        gc.setAlpha(255);
    }

    void outline(Drawn drawn, boolean selected) {
        gc.setLineStyle(drawn.sound() ? SWT.LINE_SOLID : SWT.LINE_DASH);
        drawn.sides().forEach(side -> line(side, selected ? theme.series(SELECTED) : colour(drawn), 2));
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    void emphasise(Drawn.Trace side) {
        line(side, theme.series(SELECTED), 4);
    }

    /** Writes each name once, beside the first side that has it. */
    void names(Drawn drawn) {
        Set<String> written = new HashSet<>(Set.of(""));
        for (Drawn.Trace side : drawn.sides()) {
            if (written.add(side.name())) {
                List<Vec3> path = side.path();
                Point at = point(
                        path.size() == 2
                                ? path.getFirst().times(0.6).plus(path.getLast().times(0.4))
                                : path.get(path.size() / 4));
                Point size = gc.stringExtent(side.name());
                gc.setBackground(Themes.colour(theme.background()));
                gc.setAlpha(220);
                gc.fillRoundRectangle(at.x - size.x / 2 - 3, at.y - size.y - 3, size.x + 6, size.y, 6, 6);
                gc.setAlpha(255);
                gc.setForeground(Themes.colour(theme.foreground()));
                gc.drawString(side.name(), at.x - size.x / 2, at.y - size.y - 3, true);
            }
        }
    }

    /** A square for a place, a disc for a radius or a bend, and a padlock where a formula holds it. */
    void handle(Handle handle, Drawn drawn, boolean selected, boolean locked) {
        Point at = point(handle.at());
        int rgb = selected ? theme.series(SELECTED) : colour(drawn);
        gc.setLineWidth(1);
        gc.setForeground(Themes.colour(locked ? theme.foreground() : rgb));
        gc.setBackground(Themes.colour(locked ? theme.muted() : selected ? rgb : theme.background()));
        if (locked) {
            gc.drawRoundRectangle(at.x - 3, at.y - 7, 5, 8, 5, 5);
            gc.fillRectangle(at.x - 5, at.y - 2, 10, 8);
        } else if (handle instanceof Handle.Corner) {
            gc.fillRectangle(at.x - KNOB, at.y - KNOB, 2 * KNOB, 2 * KNOB);
            gc.drawRectangle(at.x - KNOB, at.y - KNOB, 2 * KNOB, 2 * KNOB);
        } else {
            gc.fillOval(at.x - KNOB, at.y - KNOB, 2 * KNOB + 1, 2 * KNOB + 1);
            gc.drawOval(at.x - KNOB, at.y - KNOB, 2 * KNOB, 2 * KNOB);
        }
    }

    /** Marks where a click would land. */
    void aim(Vec3 place) {
        Point at = point(place);
        gc.setLineWidth(2);
        gc.setForeground(Themes.colour(theme.series(SELECTED)));
        gc.drawOval(at.x - 5, at.y - 5, 10, 10);
    }

    private void line(Drawn.Trace side, int rgb, int width) {
        gc.setForeground(Themes.colour(rgb));
        gc.setLineWidth(width);
        var path = new Path(gc.getDevice());
        try {
            Vec3 first = lens.spot(side.path().getFirst());
            path.moveTo(near(first.x()), near(first.y()));
            side.path().stream().skip(1).map(lens::spot).forEach(spot -> path.lineTo(near(spot.x()), near(spot.y())));
            gc.drawPath(path);
        } finally {
            path.dispose();
        }
    }

    private static float near(double coordinate) {
        return (float) Math.clamp(coordinate, -FAR, FAR);
    }

    private int[] points(Stream<Vec3> path) {
        return path.map(this::point)
                .flatMapToInt(at -> IntStream.of(at.x, at.y))
                .toArray();
    }

    private int colour(Drawn drawn) {
        int series = switch (drawn.shape().getRole()) {
            case DOMAIN -> DOMAINS;
            case HOLE -> HOLES;
            case REGION -> REGIONS;
        };
        return theme.series(drawn.sound() ? series : FAULTY);
    }

    private Point point(Vec3 place) {
        Vec3 spot = lens.spot(place);
        return new Point(Math.round(near(spot.x())), Math.round(near(spot.y())));
    }
}
