package org.whitneypic.render;

import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Vec3;

/**
 * The part of a mesh that is looked at, whatever the size of the picture.
 *
 * @param centre the point in the middle of the picture, in m
 * @param zoom 1 where the whole mesh just fits
 */
public record Camera(Vec3 centre, double zoom) {
    private static final double LEAST_ZOOM = 0.2;
    private static final double MOST_ZOOM = 1e6;

    public static Camera fitting(Bounds bounds) {
        return new Camera(bounds.centre(), 1);
    }

    /** Closer by a factor, with one point staying where it is in the picture. */
    public Camera zoomed(double factor, Vec3 fixed) {
        double next = Math.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM);
        return new Camera(fixed.plus(centre.minus(fixed).times(zoom / next)), next);
    }

    public Camera moved(Vec3 shift) {
        return new Camera(centre.plus(shift), zoom);
    }
}
