package org.whitneypic.render;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the parts of a figure go, in points. The margins do not depend on the numbers in them, so the plot stands still
 * while those change.
 *
 * @param scale pixels per point
 * @param legend the entries of the scene's clouds and then of its arrows, as many as there is room for
 */
public record Layout(int width, int height, double scale, Area plot, List<Area> legend) {
    static final int GAP = 4;
    static final int BAR_WIDTH = 12;
    /** The room for the mark in front of a legend's entry. */
    static final int MARK = 13;

    private static final int LEGEND_LINES = 3;

    public Layout {
        legend = List.copyOf(legend);
    }

    /** Lays a scene out for a painter's font. */
    public static Layout of(Scene scene, int width, int height, double scale, Painter painter) {
        int line = painter.lineHeight();
        int left = scene.mesh().dimension() == 3 ? 2 * GAP : line + painter.textWidth("-0.88") + 3 * GAP;
        int right = scene.colouring().isPresent() ? BAR_WIDTH + painter.textWidth("-1e-88") + line + 5 * GAP : 3 * GAP;
        List<Area> legend = new ArrayList<>();
        int x = scene.caption().isEmpty() ? left : left + painter.textWidth("t = 888.8 ms") + 3 * GAP;
        int y = GAP;
        for (String entry : entries(scene)) {
            int length = MARK + painter.textWidth(entry);
            if (x > left && x + length > width - GAP) {
                if (y >= (LEGEND_LINES - 1) * line) {
                    break;
                }
                x = left;
                y += line;
            }
            legend.add(new Area(x, y, length, line));
            x += length + 3 * GAP;
        }
        int top = legend.isEmpty() && scene.caption().isEmpty() ? 2 * GAP : y + line + GAP;
        int bottom = 2 * line + 2 * GAP;
        Area plot = new Area(left, top, Math.max(1, width - left - right), Math.max(1, height - top - bottom));
        return new Layout(width, height, scale, plot, legend);
    }

    public Viewport viewport(Camera camera) {
        return Viewport.of(camera, plot, scale);
    }

    static List<String> entries(Scene scene) {
        List<String> entries =
                new ArrayList<>(scene.clouds().stream().map(Cloud::name).toList());
        scene.arrows().ifPresent(arrows -> entries.add(arrows.field().symbol()));
        return entries;
    }
}
