package org.whitneypic.views.diagnostics;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.ICustomPaintListener;
import org.whitneypic.render.chart.CloudPixels;
import org.whitneypic.render.chart.Series;
import org.whitneypic.render.chart.Window;
import org.whitneypic.ui.Latest;

/**
 * Paints clouds of particles as one image, which is far quicker than a symbol for each. The image is made in the
 * background, and until it comes the last one is stretched to fit.
 */
final class CloudLayer implements ICustomPaintListener {
    /** An image is not stretched beyond this many times the plot area. */
    private static final int LARGEST_STRETCH = 2;

    private record Request(Drawing drawing, Point size) {}

    private record Made(Request request, ImageData pixels) {}

    private record Shown(Request request, Image image) {}

    private final Control area;
    private final Latest<Request, Made> maker;
    private Optional<Drawing> drawing = Optional.empty();
    private Optional<Shown> shown = Optional.empty();
    private boolean printing;

    CloudLayer(Control area) {
        this.area = area;
        maker = new Latest<>(area, "Drawing phase space", CloudLayer::make, made -> {
            keep(made);
            area.redraw();
        });
        area.addListener(SWT.Resize, _ -> ask());
        area.addDisposeListener(_ -> forget());
    }

    void show(Drawing next) {
        drawing = Optional.of(next)
                .filter(each -> each.plot().series().stream().anyMatch(series -> series.style() == Series.Style.CLOUD));
        ask();
    }

    /** Runs a print, for which the image cannot wait. */
    void whilePrinting(Runnable print) {
        printing = true;
        try {
            print.run();
        } finally {
            printing = false;
            ask();
        }
    }

    private Optional<Request> request() {
        Point size = area.getSize();
        return drawing.filter(_ -> size.x > 0 && size.y > 0).map(each -> new Request(each, size));
    }

    private void ask() {
        request().ifPresentOrElse(maker::submit, this::forget);
    }

    private void keep(Made made) {
        forget();
        shown = Optional.of(new Shown(made.request(), new Image(area.getDisplay(), made.pixels())));
    }

    private void forget() {
        shown.ifPresent(old -> old.image().dispose());
        shown = Optional.empty();
    }

    @Override
    public void paintControl(PaintEvent event) {
        request().ifPresent(now -> {
            if (printing) {
                keep(make(now));
            }
            shown.ifPresent(last -> paint(event.gc, last, now));
        });
    }

    private static void paint(GC gc, Shown last, Request now) {
        Window from = last.request().drawing().window();
        Window to = now.drawing().window();
        double left = to.x().fraction(from.x().valueAt(0));
        double top = 1 - to.y().fraction(from.y().valueAt(1));
        double width = to.x().fraction(from.x().valueAt(1)) - left;
        double height = 1 - to.y().fraction(from.y().valueAt(0)) - top;
        boolean sameAxes = from.x().axis().equals(to.x().axis())
                && from.y().axis().equals(to.y().axis());
        if (sameAxes && Math.max(width, height) < LARGEST_STRETCH) {
            Point size = now.size();
            Point old = last.request().size();
            gc.drawImage(
                    last.image(),
                    0,
                    0,
                    old.x,
                    old.y,
                    (int) Math.round(left * size.x),
                    (int) Math.round(top * size.y),
                    (int) Math.round(width * size.x),
                    (int) Math.round(height * size.y));
        }
    }

    private static Made make(Request request) {
        Drawing what = request.drawing();
        Point size = request.size();
        int[] pixels = CloudPixels.draw(what.plot(), what.window(), what.theme(), size.x, size.y);
        var data = new ImageData(size.x, size.y, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        data.setPixels(0, 0, pixels.length, pixels, 0);
        data.alphaData = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            data.alphaData[i] = (byte) (pixels[i] >>> 24);
        }
        return new Made(request, data);
    }
}
