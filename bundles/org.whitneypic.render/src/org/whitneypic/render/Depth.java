package org.whitneypic.render;

import java.util.Arrays;

/** The {@link Viewport#nearness} of the nearest opaque thing in each pixel. */
final class Depth {
    /** For a flat picture, in which nothing hides anything. */
    static final Depth NONE = new Depth(0, new float[0]);

    /** In pixels: what is this little behind a surface lies on it. */
    private static final double SLACK = 0.05;

    private static final double ROUND_OFF = 1e-6;

    private final int width;
    private final float[] nearest;

    Depth(int width, int height) {
        this(width, new float[width * height]);
        Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
    }

    private Depth(int width, float[] nearest) {
        this.width = width;
        this.nearest = nearest;
    }

    Depth copy() {
        return new Depth(width, nearest.clone());
    }

    boolean isFlat() {
        return nearest.length == 0;
    }

    boolean hides(int index, double z) {
        return !isFlat() && z + SLACK + ROUND_OFF * Math.abs(z) < nearest[index];
    }

    /** For a line, whose breadth reaches into the slope that it lies on: hidden only if its neighbours are too. */
    boolean hidesLine(int index, double z) {
        return hides(index, z + 1)
                && hides(Math.max(0, index - 1), z + 1)
                && hides(Math.max(0, index - width), z + 1)
                && hides(Math.min(nearest.length - 1, index + 1), z + 1)
                && hides(Math.min(nearest.length - 1, index + width), z + 1);
    }

    /** Puts something into a pixel unless it is hidden there, and says whether it did. */
    boolean claim(int index, double z) {
        boolean seen = !hides(index, z);
        if (seen && !isFlat()) {
            nearest[index] = (float) z;
        }
        return seen;
    }
}
