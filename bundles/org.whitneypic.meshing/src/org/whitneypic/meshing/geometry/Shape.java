package org.whitneypic.meshing.geometry;

import java.util.List;
import java.util.Optional;
import org.whitneypic.mesh.Vec3;

/**
 * A closed outline, running either way.
 *
 * @param name that of the cell group which a domain or region makes
 * @param sides each ending where the next begins
 */
public record Shape(Role role, Optional<String> name, List<Side> sides) {
    public Shape {
        sides = List.copyOf(sides);
    }

    /**
     * A rectangle between two opposite corners.
     *
     * @param sideNames those of its left, right, bottom and top side
     */
    public static Shape rectangle(Role role, Optional<String> name, Vec3 a, Vec3 b, List<Optional<String>> sideNames) {
        var low = new Vec3(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), 0);
        var high = new Vec3(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), 0);
        var lowRight = new Vec3(high.x(), low.y(), 0);
        var highLeft = new Vec3(low.x(), high.y(), 0);
        return new Shape(
                role,
                name,
                List.of(
                        new Side(new Curve.Line(low, lowRight), sideNames.get(2)),
                        new Side(new Curve.Line(lowRight, high), sideNames.get(1)),
                        new Side(new Curve.Line(high, highLeft), sideNames.get(3)),
                        new Side(new Curve.Line(highLeft, low), sideNames.get(0))));
    }

    public static Shape circle(Role role, Optional<String> name, Vec3 centre, double radius, Optional<String> rim) {
        Vec3 east = centre.plus(new Vec3(radius, 0, 0));
        Vec3 west = centre.minus(new Vec3(radius, 0, 0));
        return new Shape(
                role,
                name,
                List.of(
                        new Side(new Curve.Arc(centre, east, west, Math.PI), rim),
                        new Side(new Curve.Arc(centre, west, east, Math.PI), rim)));
    }

    public boolean contains(Vec3 point) {
        return Math.abs(sides.stream()
                        .mapToDouble(side -> side.curve().angleFrom(point))
                        .sum())
                > Math.PI;
    }
}
