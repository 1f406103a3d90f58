package org.whitneypic.cli.plot;

import java.awt.image.BufferedImage;
import java.util.List;
import org.whitneypic.render.Area;
import org.whitneypic.render.Theme;
import org.whitneypic.render.image.ImageSurface;
import org.whitneypic.render.image.Size;

/**
 * Panels under a heading: one, two above one another, or four in two rows.
 *
 * @param detail follows the heading, in a quieter colour
 */
record Page(String heading, String detail, List<Panel> panels) {
    private static final int MARGIN = 10;

    /** One panel of a run's snapshot. */
    static Page of(Panel panel, String run, long step) {
        return new Page(panel.title(), run + " · step " + step, List.of(panel));
    }

    BufferedImage draw(Size size, Theme theme) {
        return ImageSurface.draw(size, theme.background(), surface -> {
            int end = MARGIN + surface.heading(heading, MARGIN, MARGIN, theme.foreground());
            surface.text(detail, end + MARGIN, MARGIN, theme.muted());
            int top = MARGIN + surface.lineHeight() + MARGIN / 2;
            int width = size.width() / size.scale() - MARGIN;
            int height = size.height() / size.scale() - top;
            if (panels.size() == 1) {
                paint(panels.getFirst(), surface, new Area(MARGIN, top, width - MARGIN, height - MARGIN / 2), theme);
            } else {
                surface.fill(new Area(MARGIN, top, width - MARGIN, 1), theme.grid());
                grid(surface, new Area(MARGIN, top + MARGIN, width, height - MARGIN), theme);
            }
        });
    }

    private void grid(ImageSurface surface, Area all, Theme theme) {
        int columns = panels.size() > 2 ? 2 : 1;
        int width = (all.width() + MARGIN) / columns;
        int height = all.height() / Math.ceilDiv(panels.size(), columns);
        int line = surface.lineHeight();
        for (int i = 0; i < panels.size(); i++) {
            int x = all.x() + i % columns * width;
            int y = all.y() + i / columns * height;
            surface.heading(panels.get(i).title(), x, y, theme.foreground());
            paint(panels.get(i), surface, new Area(x, y + line, width - 2 * MARGIN, height - line - MARGIN), theme);
        }
    }

    private static void paint(Panel panel, ImageSurface surface, Area area, Theme theme) {
        surface.within(area, part -> panel.paint(part, area.width(), area.height(), theme));
    }
}
