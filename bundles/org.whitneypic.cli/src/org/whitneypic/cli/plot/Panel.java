package org.whitneypic.cli.plot;

import java.util.Arrays;
import org.whitneypic.render.Area;
import org.whitneypic.render.Camera;
import org.whitneypic.render.Figure;
import org.whitneypic.render.Layout;
import org.whitneypic.render.Raster;
import org.whitneypic.render.Renderer;
import org.whitneypic.render.Scene;
import org.whitneypic.render.Surface;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.render.chart.ChartFigure;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.Window;
import org.whitneypic.render.image.ImageSurface;

/** One of the pictures on a page. */
sealed interface Panel {
    String title();

    /** Fills a size in points. */
    void paint(ImageSurface surface, int width, int height, Theme theme);

    /** A chart with all of its points in sight, or the reason why there is none. */
    static Panel of(String title, Chart chart) {
        return switch (chart) {
            case Plot plot -> new Graph(plot, Window.around(plot));
            case Chart.Missing(String reason) -> new Note(title, reason);
        };
    }

    /** A mesh with its field or particles. */
    record View(String title, Scene scene, Camera camera, Renderer renderer) implements Panel {
        private static final int OPAQUE = 0xff000000;

        @Override
        public void paint(ImageSurface surface, int width, int height, Theme theme) {
            int used = width
                    - spare(Layout.of(scene, width, height, surface.scale(), surface)
                            .plot());
            surface.within(new Area((width - used) / 2, 0, used, height), part -> render(part, used, height, theme));
        }

        /** The width that a flat mesh leaves empty in a plot. Half is always kept, for the legend. */
        private int spare(Area plot) {
            if (scene.mesh().dimension() == 3 || camera.stretched()) {
                return 0;
            }
            double needed =
                    plot.height() * camera.frame().width() / camera.frame().height();
            return (int) Math.clamp(plot.width() - needed, 0, plot.width() / 2.0);
        }

        private void render(Surface surface, int width, int height, Theme theme) {
            Layout layout = Layout.of(scene, width, height, surface.scale(), surface);
            Figure figure = renderer.render(scene, camera, layout, theme);
            Raster raster = figure.raster();
            int[] pixels = new int[raster.width() * raster.height()];
            raster.pixels().get(pixels);
            Arrays.setAll(pixels, i -> OPAQUE | pixels[i]);
            surface.pixels(pixels, layout.plot());
            figure.annotate(surface);
        }
    }

    /** A part of a plot. */
    record Graph(Plot plot, Window window) implements Panel {
        @Override
        public String title() {
            return plot.title();
        }

        @Override
        public void paint(ImageSurface surface, int width, int height, Theme theme) {
            new ChartFigure(plot, window, theme, surface).paint(width, height);
        }
    }

    /** A sentence in place of a picture. */
    record Note(String title, String text) implements Panel {
        @Override
        public void paint(ImageSurface surface, int width, int height, Theme theme) {
            surface.text(text, Math.max(0, (width - surface.textWidth(text)) / 2), height / 2, theme.muted());
        }
    }
}
