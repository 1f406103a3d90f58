package org.whitneypic.render;

/** A painter of whole pictures, with their curves and pixels. */
public interface Surface extends Painter {
    /** Pixels per point. */
    int scale();

    /** Joins points with a line. A single point is a dot. */
    void curve(double[] x, double[] y, int rgb);

    /** Lays rows of 0xAARRGGBB over an area, which they fill at this surface's scale. */
    void pixels(int[] argb, Area area);
}
