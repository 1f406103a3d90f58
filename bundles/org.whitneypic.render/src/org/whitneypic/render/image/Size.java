package org.whitneypic.render.image;

/** The size of an image, in pixels. */
public record Size(int width, int height) {
    public static final Size LEAST = new Size(320, 240);
    public static final Size MOST = new Size(8000, 8000);

    /** Text and lines grow in whole steps, each time that a picture holds this once more. */
    private static final Size STEP = new Size(750, 500);

    public boolean holds(Size other) {
        return width >= other.width && height >= other.height;
    }

    /** Pixels per point. */
    public int scale() {
        return Math.max(1, Math.min(width / STEP.width, height / STEP.height));
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
