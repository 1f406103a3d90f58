package org.whitneypic.render.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.whitneypic.render.Area;
import org.whitneypic.render.Surface;

/** Paints into an image. */
public final class ImageSurface implements Surface {
    /** What to say if {@link #start} fails. */
    public static final String NO_FONTS = "Java finds no fonts on this machine, so it cannot label a picture. Install"
            + " fontconfig, FreeType and a font such as DejaVu Sans, or plot the folder elsewhere.";

    private static final int FONT_SIZE = 12;
    private static final float LINE_WIDTH = 1.5f;
    private static final int DOT = 6;

    private final Graphics2D graphics;
    private final int scale;

    private ImageSurface(Graphics2D graphics, int scale) {
        this.graphics = graphics;
        this.scale = scale;
    }

    /** Readies Java2D for work without a display, and says whether it can write text on this machine. */
    public static boolean start() {
        System.setProperty("java.awt.headless", "true");
        try {
            draw(Size.LEAST, 0, surface -> surface.text("Whitney", 0, 0, 0));
            return true;
        } catch (RuntimeException | InternalError | LinkageError e) {
            // Java has no exception of its own for missing fonts or font libraries.
            return false;
        }
    }

    /** A new image with a background, and then what is painted on it. */
    public static BufferedImage draw(Size size, int background, Consumer<ImageSurface> painting) {
        var image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(new Color(background));
            graphics.fillRect(0, 0, size.width(), size.height());
            graphics.scale(size.scale(), size.scale());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE));
            painting.accept(new ImageSurface(graphics, size.scale()));
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** Writes an image as PNG, with no temporary file, and leaves the stream open. */
    public static void writePng(BufferedImage image, OutputStream out) throws IOException {
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    /** Paints an area as if it were the whole surface. */
    public void within(Area area, Consumer<ImageSurface> painting) {
        apart(part -> {
            part.translate(area.x(), area.y());
            part.clipRect(0, 0, area.width(), area.height());
            painting.accept(new ImageSurface(part, scale));
        });
    }

    /** Writes bold text with its top left corner here, and gives its width. */
    public int heading(String text, int x, int y, int rgb) {
        Font bold = graphics.getFont().deriveFont(Font.BOLD);
        apart(part -> {
            part.setFont(bold);
            new ImageSurface(part, scale).text(text, x, y, rgb);
        });
        return graphics.getFontMetrics(bold).stringWidth(text);
    }

    private void apart(Consumer<Graphics2D> painting) {
        var part = (Graphics2D) graphics.create();
        try {
            painting.accept(part);
        } finally {
            part.dispose();
        }
    }

    @Override
    public int scale() {
        return scale;
    }

    @Override
    public int lineHeight() {
        return graphics.getFontMetrics().getHeight();
    }

    @Override
    public int textWidth(String text) {
        return graphics.getFontMetrics().stringWidth(text);
    }

    @Override
    public void text(String text, int x, int y, int rgb) {
        graphics.setColor(new Color(rgb));
        graphics.drawString(text, x, y + graphics.getFontMetrics().getAscent());
    }

    @Override
    public void uprightText(String text, int x, int y, int rgb) {
        int ascent = graphics.getFontMetrics().getAscent();
        apart(part -> {
            part.translate(x + ascent, y);
            part.rotate(-Math.PI / 2);
            part.setColor(new Color(rgb));
            part.drawString(text, 0, 0);
        });
    }

    @Override
    public void fill(Area area, int rgb) {
        graphics.setColor(new Color(rgb));
        graphics.fillRect(area.x(), area.y(), area.width(), area.height());
    }

    @Override
    public void fillOval(Area area, int rgb) {
        graphics.setColor(new Color(rgb));
        graphics.fillOval(area.x(), area.y(), area.width(), area.height());
    }

    @Override
    public void curve(double[] x, double[] y, int rgb) {
        graphics.setColor(new Color(rgb));
        if (x.length == 1) {
            graphics.fill(new Ellipse2D.Double(x[0] - DOT / 2.0, y[0] - DOT / 2.0, DOT, DOT));
        } else if (x.length > 1) {
            var path = new Path2D.Double();
            path.moveTo(x[0], y[0]);
            for (int i = 1; i < x.length; i++) {
                path.lineTo(x[i], y[i]);
            }
            graphics.setStroke(new BasicStroke(LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(path);
        }
    }

    @Override
    public void pixels(int[] argb, Area area) {
        var image = new BufferedImage(scale * area.width(), scale * area.height(), BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), argb);
        graphics.drawImage(image, area.x(), area.y(), area.width(), area.height(), null);
    }
}
