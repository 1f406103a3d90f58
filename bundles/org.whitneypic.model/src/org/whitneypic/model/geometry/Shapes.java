package org.whitneypic.model.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.geometry.Curve;
import org.whitneypic.meshing.geometry.Role;
import org.whitneypic.meshing.geometry.Shape;
import org.whitneypic.meshing.geometry.Side;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.pic.Circle;
import org.whitneypic.model.pic.Outline;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.Rectangle;
import org.whitneypic.model.pic.ShapeRole;

/** Turns a case's shapes into curves, in the mesh's unit. */
public final class Shapes {

    /** Lengths under this share of their neighbours are round-off. */
    private static final double ROUND_OFF = 1e-9;

    /** The share by which an arc's ends may differ in their distance from its centre, as rounded figures do. */
    private static final double UNEVEN = 1e-3;

    private static final List<EAttribute> RECTANGLE_SIDES = List.of(
            Literals.RECTANGLE__LEFT, Literals.RECTANGLE__RIGHT, Literals.RECTANGLE__BOTTOM, Literals.RECTANGLE__TOP);

    private Shapes() {}

    /**
     * A shape's curves. A rectangle's run bottom, right, top, left, and each of an outline's leaves the point of the
     * same index. They may cross each other.
     */
    public static Shape evaluate(PlaneShape shape, Scope scope) throws GeometryException {
        var values = new Values(shape, scope);
        List<Side> sides = switch (shape) {
            case Rectangle rectangle -> rectangle(rectangle, values);
            case Circle circle -> circle(circle, values);
            case Outline outline -> outline(outline, scope);
            default -> throw new IllegalArgumentException(shape.eClass().getName());
        };
        Optional<String> name = values.name(Literals.PLANE_SHAPE__NAME);
        return switch (shape.getRole()) {
            case DOMAIN -> new Shape(Role.DOMAIN, name, sides);
            case HOLE -> new Shape(Role.HOLE, Optional.empty(), sides);
            case REGION -> new Shape(Role.REGION, name, sides);
        };
    }

    /** The names that a shape gives to its sides, whatever is wrong with its values. */
    public static List<String> sideNames(PlaneShape shape) {
        Stream<Optional<String>> names = switch (shape) {
            case Rectangle rectangle -> RECTANGLE_SIDES.stream().map(side -> name(rectangle, side));
            case Outline outline -> outline.getPoints().stream().map(point -> name(outline, point));
            default -> Stream.of(commonName(shape));
        };
        return names.flatMap(Optional::stream).distinct().toList();
    }

    private static Optional<String> commonName(PlaneShape shape) {
        return Optional.ofNullable(shape.getSides())
                .or(() -> Optional.ofNullable(shape.getRole() == ShapeRole.HOLE ? shape.getName() : null))
                .filter(name -> !name.isBlank());
    }

    private static Optional<String> name(Rectangle rectangle, EAttribute side) {
        if (rectangle.eGet(side) instanceof String own) {
            return Optional.of(own).filter(name -> !name.isBlank());
        }
        boolean plain = rectangle.getSides() == null && rectangle.getRole() == ShapeRole.DOMAIN;
        return plain ? Optional.of(side.getName()) : commonName(rectangle);
    }

    private static Optional<String> name(Outline outline, OutlinePoint point) {
        return point.getSide() == null
                ? commonName(outline)
                : Optional.of(point.getSide()).filter(name -> !name.isBlank());
    }

    private static List<Side> rectangle(Rectangle rectangle, Values values) throws GeometryException {
        Vec3 from = values.planePoint(Literals.RECTANGLE__FROM);
        Vec3 to = values.planePoint(Literals.RECTANGLE__TO);
        Vec3 size = new Vec3(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()), 0);
        if (Math.min(size.x(), size.y()) <= ROUND_OFF * size.norm()) {
            throw values.fault(
                    Literals.RECTANGLE__TO,
                    "the rectangle has no " + (size.x() < size.y() ? "width" : "height")
                            + ". Give corners that differ in both x and y.");
        }
        List<Optional<String>> names =
                RECTANGLE_SIDES.stream().map(side -> name(rectangle, side)).toList();
        return Shape.rectangle(Role.DOMAIN, Optional.empty(), from, to, names).sides();
    }

    private static List<Side> circle(Circle circle, Values values) throws GeometryException {
        Vec3 centre = values.planePoint(Literals.CIRCLE__CENTRE);
        double radius = values.number(Literals.CIRCLE__RADIUS);
        if (radius <= ROUND_OFF * centre.norm()) {
            throw values.fault(Literals.CIRCLE__RADIUS, "it is lost in the round-off of the centre. Make it larger.");
        }
        return Shape.circle(Role.DOMAIN, Optional.empty(), centre, radius, commonName(circle))
                .sides();
    }

    private static List<Side> outline(Outline outline, Scope scope) throws GeometryException {
        List<OutlinePoint> points = outline.getPoints();
        List<Vec3> places = new ArrayList<>();
        for (OutlinePoint point : points) {
            places.add(new Values(point, scope).planePoint(Literals.OUTLINE_POINT__AT));
        }
        double least = ROUND_OFF * places.stream().mapToDouble(Vec3::norm).max().orElse(0);
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            var values = new Values(points.get(i), scope);
            Vec3 next = places.get((i + 1) % places.size());
            if (next.minus(places.get(i)).norm() > least) {
                sides.add(new Side(curve(points.get(i), values, places.get(i), next), name(outline, points.get(i))));
            } else if (i < points.size() - 1 || isArc(points.get(i))) {
                throw values.fault(
                        Literals.OUTLINE_POINT__AT,
                        "the next point is at the same place. Remove one; for a full turn, use a circle.");
            }
        }
        if (sides.size() < (points.stream().anyMatch(Shapes::isArc) ? 2 : 3)) {
            throw new GeometryException(
                    outline, null, "it encloses nothing. Give it at least three point elements, or two with an arc.");
        }
        return sides;
    }

    private static boolean isArc(OutlinePoint point) {
        return point.getVia() != null || point.getCentre() != null;
    }

    private static Curve curve(OutlinePoint point, Values values, Vec3 from, Vec3 to) throws GeometryException {
        if (!isArc(point)) {
            return new Curve.Line(from, to);
        }
        Vec3 chord = to.minus(from);
        if (point.getCentre() == null) {
            Vec3 via = values.planePoint(Literals.OUTLINE_POINT__VIA);
            if (chord.cross(via.minus(from)).norm() <= Math.sqrt(ROUND_OFF) * chord.dot(chord)) {
                throw values.fault(
                        Literals.OUTLINE_POINT__VIA,
                        "it is in line with the side's ends, so it makes no arc. Move it aside, or leave it out.");
            }
            return Curve.Arc.through(from, via, to);
        }
        if (point.getVia() != null) {
            throw values.fault(Literals.OUTLINE_POINT__CENTRE, "an arc has either via or centre. Remove one.");
        }
        Vec3 centre = values.planePoint(Literals.OUTLINE_POINT__CENTRE);
        double first = from.minus(centre).norm();
        double second = to.minus(centre).norm();
        if (Math.abs(first - second) > UNEVEN * first) {
            throw values.fault(
                    Literals.OUTLINE_POINT__CENTRE,
                    "it is " + Figures.of(first) + " from this point, but " + Figures.of(second)
                            + " from the next. Make the two equal, or give via in its place.");
        }
        double offset = from.plus(to).times(0.5).minus(centre).dot(chord) / chord.dot(chord);
        return Curve.Arc.around(centre.plus(chord.times(offset)), from, to, !point.isClockwise());
    }
}
