package org.whitneypic.editor.design.content;

import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.Cases;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaVector;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.Box;
import org.whitneypic.model.pic.Circle;
import org.whitneypic.model.pic.Extrusion;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.Outline;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.Rectangle;
import org.whitneypic.model.pic.ShapeRole;
import org.whitneypic.model.pic.SideSize;

/** Gives a new mesh, or a new part of one, a place and a size that suit the present mesh. */
final class StartingShapes {

    private static final MathContext ROUND = new MathContext(2);

    private final Vec3 middle;
    private final double width;
    private final CaseSession session;

    StartingShapes(CaseSession session) {
        this.session = session;
        Optional<Mesh> mesh = session.review().mesh().map(LoadedMesh::mesh);
        Bounds bounds = mesh.map(Mesh::bounds).orElse(new Bounds(new Vec3(-1, -1, 0), new Vec3(1, 1, 0)));
        middle = bounds.centre();
        width = Double.parseDouble(
                Figures.of(Math.min(bounds.size().x(), bounds.size().y()), ROUND));
    }

    /** Completes an element that is to go into {@code parent}, if it belongs to a mesh. */
    void complete(EObject element, EObject parent) {
        switch (element) {
            case PlaneShape shape
            when parent instanceof Geometry geometry -> {
                boolean first = geometry.getShapes().isEmpty();
                if (!first) {
                    shape.setRole(ShapeRole.HOLE);
                }
                place(shape, first ? width / 2 : width / 5);
            }
            case OutlinePoint point when parent instanceof Outline outline -> point.setAt(closing(outline));
            case SideSize size -> {
                size.setSide(Choice.sides(session).stream().findFirst().orElse(null));
                size.setSize(length(width / 50));
            }
            case Extrusion extrusion -> extrusion.setLength(length(width));
            case FacetGroup group -> {
                group.setName("group");
                group.setWhere(Formula.of("nx > 0.9"));
            }
            case Box box -> box.setTo(FormulaVector.of("1 1 1"));
            default -> {}
        }
    }

    private void place(PlaneShape shape, double reach) {
        switch (shape) {
            case Rectangle rectangle -> {
                rectangle.setFrom(near(-reach, -reach));
                rectangle.setTo(near(reach, reach));
            }
            case Circle circle -> {
                circle.setCentre(near(0, 0));
                circle.setRadius(length(reach));
            }
            case Outline outline -> {
                for (FormulaVector corner : List.of(near(-reach, -reach), near(reach, -reach), near(0, reach))) {
                    OutlinePoint point = PicFactory.eINSTANCE.createOutlinePoint();
                    point.setAt(corner);
                    outline.getPoints().add(point);
                }
            }
            default -> {}
        }
    }

    /** Half way from an outline's last point to its first. */
    private FormulaVector closing(Outline outline) {
        Scope scope = Cases.scope(session.root(), Map.of());
        List<Vec3> points = outline.getPoints().stream()
                .flatMap(point -> new AttributeSetting(point, Literals.OUTLINE_POINT__AT).value(scope).stream())
                .flatMap(value -> value instanceof ParameterValue.Vector(Vec3 at) ? Stream.of(at) : Stream.empty())
                .toList();
        return points.size() < 2
                ? near(points.size() * width / 5, 0)
                : vector(points.getFirst().plus(points.getLast()).times(0.5));
    }

    private FormulaVector near(double right, double up) {
        double step = Math.pow(10, Math.floor(Math.log10(width)) - 2);
        return vector(new Vec3(
                step * Math.round((middle.x() + right) / step), step * Math.round((middle.y() + up) / step), 0));
    }

    private static FormulaVector vector(Vec3 point) {
        return FormulaVector.of(Figures.of(point.x()) + " " + Figures.of(point.y()));
    }

    private static Formula length(double value) {
        return Formula.of(Figures.of(value, ROUND));
    }
}
