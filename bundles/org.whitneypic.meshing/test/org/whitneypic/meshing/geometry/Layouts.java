package org.whitneypic.meshing.geometry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Layouts for tests, and measures of their meshes. */
final class Layouts {
    static final Place PLACE = new Place("test", 0);

    private Layouts() {}

    static Vec3 at(double x, double y) {
        return new Vec3(x, y, 0);
    }

    static Shape box(double width, double height) {
        return Shape.rectangle(
                Role.DOMAIN,
                Optional.of("vacuum"),
                Vec3.ZERO,
                at(width, height),
                Stream.of("left", "right", "bottom", "top").map(Optional::of).toList());
    }

    static Shape circle(Role role, String name, Vec3 centre, double radius) {
        return Shape.circle(role, Optional.of(name), centre, radius, Optional.of(name + " rim"));
    }

    static Layout layout(double size, Shape... shapes) {
        return new Layout(List.of(shapes), new Sizing((x, y) -> size, Map.of()), List.of());
    }

    static Mesh mesh(Layout layout) throws InputException {
        return Mesher.mesh(layout, 0, PLACE, () -> false);
    }

    static double area(Mesh mesh, String region) {
        return mesh.cellGroup(region)
                .orElseThrow()
                .members()
                .mapToDouble(mesh::cellMeasure)
                .sum();
    }

    static double length(Mesh mesh, String side) {
        return mesh.facetGroup(side)
                .orElseThrow()
                .members()
                .mapToDouble(mesh::facetMeasure)
                .sum();
    }

    /** In degrees. */
    static double leastAngle(Mesh mesh, int cell) {
        return IntStream.range(0, 3)
                .mapToDouble(k -> 180
                        - Math.toDegrees(
                                Math.abs(Curve.angle(mesh.gradient(cell, k), mesh.gradient(cell, (k + 1) % 3)))))
                .min()
                .orElseThrow();
    }
}
