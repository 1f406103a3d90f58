package org.whitneypic.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The plane of a triangle mesh, and the rigid motion that takes it to z = 0. */
final class Plane {
    /** How far a vertex may be off the plane, as a share of the mesh's size: enough for files with six digits. */
    private static final double FLATNESS = 1e-5;

    /** A distance from z = 0 that is not worth a warning, as a share of the mesh's size. */
    private static final double NOISE = 1e-9;

    private static final Vec3[] AXES = {new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)};

    private final double[] points;
    private final Bounds bounds;
    private final double size;
    private final Vec3 normal;
    private final Vec3 newX;
    private final Vec3 newY;

    /** Fits a plane to the vertices that the triangles use. */
    Plane(double[] coordinates, int[] triangles) {
        boolean[] used = new boolean[coordinates.length / 3];
        for (int vertex : triangles) {
            used[vertex] = true;
        }
        points = IntStream.range(0, coordinates.length)
                .filter(i -> used[i / 3])
                .mapToDouble(i -> coordinates[i])
                .toArray();
        bounds = Bounds.of(points);
        size = bounds.size().norm();
        Vec3 fitted = fitNormal();
        int facing = leadingAxis(fitted);
        normal = bounds.size().get(facing) <= FLATNESS * size * Math.abs(fitted.get(facing)) ? AXES[facing] : fitted;
        Vec3 kept = AXES[Math.abs(normal.x()) > 0.9 ? 1 : 0];
        newX = direction(kept.minus(normal.times(kept.dot(normal))));
        newY = direction(normal.cross(newX));
    }

    /** The vertex farthest from the plane, if it is too far for the mesh to be flat. */
    Optional<Vec3> outlier() {
        Vec3 origin = farthest(point -> point.minus(bounds.centre()).norm());
        ToDoubleFunction<Vec3> height = point -> Math.abs(point.minus(origin).dot(normal));
        return Optional.of(farthest(height)).filter(point -> height.applyAsDouble(point) > FLATNESS * size);
    }

    /** Replaces points in the plane by their images in z = 0. */
    void flatten(double[] coordinates) {
        for (int vertex = 0; vertex < coordinates.length / 3; vertex++) {
            Vec3 point = Vec3.at(coordinates, vertex);
            coordinates[3 * vertex] = point.dot(newX) + 0.0; // no negative zero
            coordinates[3 * vertex + 1] = point.dot(newY) + 0.0;
            coordinates[3 * vertex + 2] = 0;
        }
    }

    /** What {@link #flatten} does to the mesh, unless it lies in z = 0 already. */
    Optional<String> warning() {
        int axis = Arrays.asList(AXES).indexOf(normal);
        String motion;
        if (axis < 0) {
            motion = "a tilted plane. It was turned into the xy plane: x now runs along " + newX.describe(3)
                    + " and y along " + newY.describe(3);
        } else if (axis < 2) {
            motion = "the plane " + "xy".charAt(axis) + " = "
                    + Vec3.brief(bounds.centre().get(axis))
                    + ". It was turned into the xy plane: x is the file's " + "yx".charAt(axis)
                    + ", and y is the file's z";
        } else if (Math.abs(bounds.centre().z()) > NOISE * size) {
            motion = "the plane z = " + Vec3.brief(bounds.centre().z()) + ". It was moved into the xy plane, z = 0";
        } else {
            return Optional.empty();
        }
        return Optional.of("the mesh lies in " + motion + ". Give positions and vectors in the new coordinates.");
    }

    /** The normal of a triangle of vertices that lie far apart. */
    private Vec3 fitNormal() {
        Vec3 first = farthest(point -> point.minus(bounds.centre()).norm());
        Vec3 base = farthest(point -> point.minus(first).norm()).minus(first);
        Vec3 side = farthest(point -> base.cross(point.minus(first)).norm()).minus(first);
        return direction(base.cross(side));
    }

    private Vec3 farthest(ToDoubleFunction<Vec3> distance) {
        return IntStream.range(0, points.length / 3)
                .mapToObj(vertex -> Vec3.at(points, vertex))
                .max(Comparator.comparingDouble(distance))
                .orElseThrow();
    }

    /** The unit vector along a line whose largest component is positive. */
    private static Vec3 direction(Vec3 along) {
        return along.times(Math.signum(along.get(leadingAxis(along))) / along.norm());
    }

    private static int leadingAxis(Vec3 vector) {
        int axis = Math.abs(vector.y()) > Math.abs(vector.x()) ? 1 : 0;
        return Math.abs(vector.z()) > Math.abs(vector.get(axis)) ? 2 : axis;
    }
}
