package org.whitneypic.meshing.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whitneypic.mesh.Vec3;

/**
 * A triangulation that can be refined. Triangle t has the half-edges 3t to 3t + 2, anticlockwise. A half-edge on a
 * piece of the arrangement is a segment, which nothing crosses or flips.
 */
final class Triangulation {
    static final int NONE = -1;

    private final List<Vec3> points = new ArrayList<>();
    private int[] outgoing = new int[16];
    private int[] origins = new int[48];
    private int[] twins = new int[48];
    private int[] pieces = new int[48];
    private int[] labels = new int[16];
    private int triangleCount;

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    /** Twice the signed area. */
    static double orientation(Vec3 a, Vec3 b, Vec3 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    int vertexCount() {
        return points.size();
    }

    int triangleCount() {
        return triangleCount;
    }

    Vec3 point(int vertex) {
        return points.get(vertex);
    }

    void move(int vertex, Vec3 point) {
        points.set(vertex, point);
    }

    int origin(int edge) {
        return origins[edge];
    }

    Vec3 start(int edge) {
        return point(origins[edge]);
    }

    Vec3 end(int edge) {
        return start(next(edge));
    }

    double length(int edge) {
        return end(edge).minus(start(edge)).norm();
    }

    int twin(int edge) {
        return twins[edge];
    }

    /** The piece that a half-edge lies on, or {@link #NONE}. */
    int piece(int edge) {
        return pieces[edge];
    }

    int label(int triangle) {
        return labels[triangle];
    }

    /** Some half-edge that starts at a vertex. */
    int outgoing(int vertex) {
        return outgoing[vertex];
    }

    /** The next half-edge anticlockwise round the same origin, or {@link #NONE} at the boundary. */
    int turn(int edge) {
        return twins[previous(edge)];
    }

    int addVertex(Vec3 point) {
        if (points.size() == outgoing.length) {
            outgoing = Arrays.copyOf(outgoing, 2 * outgoing.length);
        }
        points.add(point);
        return points.size() - 1;
    }

    int addTriangle() {
        if (triangleCount == labels.length) {
            labels = Arrays.copyOf(labels, 2 * triangleCount);
            origins = Arrays.copyOf(origins, 6 * triangleCount);
            twins = Arrays.copyOf(twins, 6 * triangleCount);
            pieces = Arrays.copyOf(pieces, 6 * triangleCount);
        }
        return triangleCount++;
    }

    /** Gives a triangle its corners, and leaves its half-edges unlinked. */
    void set(int triangle, int label, int... corners) {
        labels[triangle] = label;
        for (int k = 0; k < 3; k++) {
            origins[3 * triangle + k] = corners[k];
            outgoing[corners[k]] = 3 * triangle + k;
            link(3 * triangle + k, NONE, NONE);
        }
    }

    void link(int edge, int twin, int piece) {
        twins[edge] = twin;
        pieces[edge] = piece;
        if (twin != NONE) {
            twins[twin] = edge;
            pieces[twin] = piece;
        }
    }

    Vec3 circumcentre(int triangle) {
        Vec3 a = start(3 * triangle);
        Vec3 b = start(3 * triangle + 1).minus(a);
        Vec3 c = start(3 * triangle + 2).minus(a);
        double twice = 2 * (b.x() * c.y() - b.y() * c.x());
        return new Vec3(
                a.x() + (c.y() * b.dot(b) - b.y() * c.dot(c)) / twice,
                a.y() + (b.x() * c.dot(c) - c.x() * b.dot(b)) / twice,
                0);
    }

    /** Whether a point lies clearly inside a triangle's circumcircle. */
    boolean encircles(int triangle, Vec3 point) {
        Vec3 a = start(3 * triangle).minus(point);
        Vec3 b = start(3 * triangle + 1).minus(point);
        Vec3 c = start(3 * triangle + 2).minus(point);
        double first = a.dot(a) * b.cross(c).z();
        double second = b.dot(b) * c.cross(a).z();
        double third = c.dot(c) * a.cross(b).z();
        return first + second + third > 1e-12 * (Math.abs(first) + Math.abs(second) + Math.abs(third));
    }

    /** Flips every edge that is not Delaunay, until none is left. */
    void restoreDelaunay() {
        boolean flipped = true;
        while (flipped) {
            flipped = false;
            for (int edge = 0; edge < 3 * triangleCount; edge++) {
                if (twins[edge] > edge && pieces[edge] == NONE && encircles(edge / 3, start(previous(twins[edge])))) {
                    flipped |= flip(edge);
                }
            }
        }
    }

    private boolean flip(int edge) {
        int other = twins[edge];
        int[] rim = {next(edge), previous(edge), next(other), previous(other)};
        int[] corners = Arrays.stream(rim).map(this::origin).toArray();
        if (orientation(point(corners[1]), point(corners[2]), point(corners[3])) <= 0
                || orientation(point(corners[3]), point(corners[0]), point(corners[1])) <= 0) {
            return false;
        }
        int[] outer = Arrays.stream(rim).map(this::twin).toArray();
        int[] on = Arrays.stream(rim).map(this::piece).toArray();
        int first = edge - edge % 3;
        int second = other - other % 3;
        set(edge / 3, labels[edge / 3], corners[1], corners[2], corners[3]);
        set(other / 3, labels[edge / 3], corners[3], corners[0], corners[1]);
        link(first, outer[1], on[1]);
        link(first + 1, outer[2], on[2]);
        link(second, outer[3], on[3]);
        link(second + 1, outer[0], on[0]);
        link(first + 2, second + 2, NONE);
        return true;
    }
}
