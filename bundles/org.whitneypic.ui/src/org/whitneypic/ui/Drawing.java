package org.whitneypic.ui;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Transform;
import org.whitneypic.render.Area;
import org.whitneypic.render.Figure;
import org.whitneypic.render.Layout;
import org.whitneypic.render.Raster;

/** A figure with its pixels as SWT takes them. It can be made on any thread. */
record Drawing(Figure figure, ImageData pixels) {
    static Drawing of(Figure figure) {
        Raster raster = figure.raster();
        ByteBuffer bytes = ByteBuffer.allocate(4 * raster.width() * raster.height());
        bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(raster.pixels());
        PaletteData blueFirst = new PaletteData(0xff00, 0xff0000, 0xff000000);
        return new Drawing(figure, new ImageData(raster.width(), raster.height(), 32, blueFirst, 4, bytes.array()));
    }

    /** The pixels per point at which a device asks for images. */
    static double scaleOf(Device device) {
        int[] most = {100};
        ImageDataProvider probe = zoom -> {
            most[0] = Math.max(most[0], zoom);
            return new ImageData(zoom / 25, zoom / 25, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        };
        new Image(device, probe).dispose();
        return most[0] / 100.0;
    }

    /** The plot as an image that has one pixel for each of the screen's. The caller disposes of it. */
    Image toImage(Device device) {
        Area plot = figure.layout().plot();
        ImageDataProvider provider = zoom -> {
            int width = Math.round(plot.width() * zoom / 100f);
            int height = Math.round(plot.height() * zoom / 100f);
            return width == pixels.width && height == pixels.height ? pixels : pixels.scaledTo(width, height);
        };
        return new Image(device, provider);
    }

    /** Paints the whole figure, given the image of its plot, on the theme's background. */
    void paint(GC gc, Image image) {
        if (!Blank.is(figure.scene())) {
            gc.drawImage(
                    image, figure.layout().plot().x(), figure.layout().plot().y());
        }
        figure.annotate(new GcPainter(gc));
    }

    /** The figure in the screen's pixels. GTK paints images at 100% whatever the screen, so this scales itself. */
    ImageData capture(Device device, Font font) {
        Layout layout = figure.layout();
        float scale = (float) layout.scale();
        Image page = new Image(
                device,
                Math.max(1, Math.round(layout.width() * scale)),
                Math.max(1, Math.round(layout.height() * scale)));
        Image plot = new Image(device, pixels);
        Transform enlarged = new Transform(device, scale, 0, 0, scale, 0, 0);
        GC gc = new GC(page);
        try {
            gc.setBackground(Themes.colour(figure.theme().background()));
            gc.fillRectangle(page.getBounds());
            gc.drawImage(
                    plot,
                    Math.round(layout.plot().x() * scale),
                    Math.round(layout.plot().y() * scale));
            gc.setTransform(enlarged);
            gc.setFont(font);
            figure.annotate(new GcPainter(gc));
            return page.getImageData();
        } finally {
            gc.dispose();
            enlarged.dispose();
            plot.dispose();
            page.dispose();
        }
    }
}
