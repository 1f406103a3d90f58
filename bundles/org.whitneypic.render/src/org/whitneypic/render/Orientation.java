package org.whitneypic.render;

import org.whitneypic.mesh.Vec3;

/** The directions in space of a picture's right and up: unit vectors at a right angle. Right is always level in y. */
public record Orientation(Vec3 right, Vec3 up) {
    /** From the positive z axis, as triangles are seen. */
    public static final Orientation FRONT = new Orientation(new Vec3(1, 0, 0), new Vec3(0, 1, 0));

    /** Straight at the planes across an axis. Seen along x, z runs to the right; seen along y, x does. */
    public static Orientation along(int axis) {
        return switch (axis) {
            case 0 -> new Orientation(new Vec3(0, 0, 1), FRONT.up);
            case 1 -> new Orientation(FRONT.right, new Vec3(0, 0, -1));
            default -> FRONT;
        };
    }

    /** Far enough from {@link #along} to show depth, and near enough to read a plane across the axis. */
    public static Orientation oblique(int axis) {
        return along(axis).turned(-0.5, axis == 1 ? -0.65 : 0.35);
    }

    /** The unit vector out of the picture. */
    public Vec3 towardsViewer() {
        return right.cross(up);
    }

    /** With the near side of the mesh moved to the right, about y, and down, as far as the poles; in radians. */
    public Orientation turned(double rightwards, double downwards) {
        double azimuth = Math.atan2(-right.z(), right.x()) - rightwards;
        double elevation = Math.clamp(Math.atan2(towardsViewer().y(), up.y()) + downwards, -Math.PI / 2, Math.PI / 2);
        double sin = Math.sin(azimuth);
        double cos = Math.cos(azimuth);
        double tilt = Math.sin(elevation);
        return new Orientation(new Vec3(cos, 0, -sin), new Vec3(-tilt * sin, Math.cos(elevation), -tilt * cos));
    }
}
