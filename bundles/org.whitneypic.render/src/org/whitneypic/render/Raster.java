package org.whitneypic.render;

import java.nio.IntBuffer;

/** Pixels, row by row from the top, and smooth lines and dots on them. Whatever falls outside is cut off. */
public final class Raster {
    /** Says how much of a shape's opacity is left in a pixel. */
    interface Veil {
        /** The share is the way along a line, or how much of the pixel a ring covers. */
        double clarity(int index, double share);
    }

    /** What a line is drawn with; the thickness is in pixels. */
    record Ink(double thickness, int rgb, double opacity) {}

    private static final Veil CLEAR = (_, _) -> 1;

    final int[] pixels;
    private final int width;
    private final int height;

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int pixel(int column, int row) {
        return pixels[row * width + column];
    }

    /** All pixels as 0xRRGGBB. */
    public IntBuffer pixels() {
        return IntBuffer.wrap(pixels).asReadOnlyBuffer();
    }

    Raster copy() {
        Raster copy = new Raster(width, height);
        System.arraycopy(pixels, 0, copy.pixels, 0, pixels.length);
        return copy;
    }

    boolean isDarkAt(double x, double y) {
        return Rgb.isDark(pixel((int) x, (int) y));
    }

    boolean contains(double x, double y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    /** Lays a colour over a pixel that lies inside. */
    void blend(int column, int row, int rgb, double opacity) {
        int index = row * width + column;
        pixels[index] = Rgb.mix(pixels[index], rgb, opacity);
    }

    void disc(double x, double y, double radius, int rgb, double opacity) {
        ring(x, y, -1, radius, rgb, opacity);
    }

    /** Covers what lies between two radii. */
    void ring(double x, double y, double inner, double outer, int rgb, double opacity) {
        ring(x, y, inner, outer, rgb, opacity, CLEAR);
    }

    void ring(double x, double y, double inner, double outer, int rgb, double opacity, Veil veil) {
        int lastColumn = (int) Math.min(width - 1, Math.floor(x + outer));
        int lastRow = (int) Math.min(height - 1, Math.floor(y + outer));
        for (int row = (int) Math.max(0, y - outer); row <= lastRow; row++) {
            double dy = row + 0.5 - y;
            for (int column = (int) Math.max(0, x - outer); column <= lastColumn; column++) {
                double dx = column + 0.5 - x;
                double distance = Math.sqrt(dx * dx + dy * dy);
                double cover = Math.min(outer - distance, distance - inner) + 0.5;
                if (cover > 0) {
                    blend(column, row, rgb, opacity * Math.min(1, cover) * veil.clarity(row * width + column, cover));
                }
            }
        }
    }

    void line(double x0, double y0, double x1, double y1, double thickness, int rgb, double opacity) {
        line(x0, y0, x1, y1, new Ink(thickness, rgb, opacity), CLEAR);
    }

    /** Walks along the line's longer axis, and shares its thickness among the pixels across. */
    void line(double x0, double y0, double x1, double y1, Ink ink, Veil veil) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        double along0 = steep ? y0 : x0;
        double along1 = steep ? y1 : x1;
        double across0 = steep ? x0 : y0;
        double slope = ((steep ? x1 : y1) - across0) / (along1 - along0);
        if (!Double.isFinite(slope)) {
            return;
        }
        double half = 0.5 * ink.thickness * Math.sqrt(1 + slope * slope);
        int first = firstCentre(Math.min(along0, along1), steep ? height : width);
        int end = firstCentre(Math.max(along0, along1), steep ? height : width);
        int breadth = steep ? width : height;
        for (int along = first; along < end; along++) {
            double middle = across0 + slope * (along + 0.5 - along0);
            double share = (along + 0.5 - along0) / (along1 - along0);
            double low = Math.max(0, middle - half);
            double high = Math.min(breadth, middle + half);
            for (int across = (int) low; across < high; across++) {
                double cover = Math.min(high, across + 1) - Math.max(low, across);
                int index = steep ? along * width + across : across * width + along;
                pixels[index] = Rgb.mix(pixels[index], ink.rgb, ink.opacity * cover * veil.clarity(index, share));
            }
        }
    }

    /** The first of so many pixels whose centre is at or past a coordinate, or their number if there is none. */
    static int firstCentre(double coordinate, int count) {
        return count - Math.min(count, Math.max(0, (int) (count + 0.5 - coordinate)));
    }
}
