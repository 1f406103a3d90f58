package org.whitneypic.editor.design.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.Circle;
import org.whitneypic.model.pic.Outline;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.Rectangle;

/** Finds the handles of a shape. A value that has an error gives none. */
record Handles(Scope scope) {

    List<Handle> of(PlaneShape shape) {
        List<Handle> handles = new ArrayList<>();
        switch (shape) {
            case Rectangle _ ->
                corner(shape, Literals.RECTANGLE__FROM)
                        .ifPresent(from -> corner(shape, Literals.RECTANGLE__TO)
                                .ifPresent(to -> handles.addAll(List.of(from, mixed(to, from), to, mixed(from, to)))));
            case Circle _ ->
                corner(shape, Literals.CIRCLE__CENTRE).ifPresent(centre -> {
                    handles.add(centre);
                    var radius = new AttributeSetting(shape, Literals.CIRCLE__RADIUS);
                    if (radius.value(scope).orElse(null) instanceof ParameterValue.Real(double size)) {
                        handles.add(new Handle.Rim(shape, centre.at(), size, new Term(radius, Term.WHOLE)));
                    }
                });
            case Outline outline -> {
                List<OutlinePoint> points = outline.getPoints();
                for (int i = 0; i < points.size(); i++) {
                    corner(points.get(i), Literals.OUTLINE_POINT__AT).ifPresent(handles::add);
                    side(points.get(i), points.get((i + 1) % points.size())).ifPresent(handles::add);
                }
            }
            default -> {}
        }
        return handles;
    }

    /** All the places that a shape is given by. */
    List<Handle.Corner> places(PlaneShape shape) {
        return Stream.concat(Stream.of(shape), shape.eContents().stream())
                .flatMap(element -> element.eClass().getEAllAttributes().stream()
                        .filter(attribute -> attribute.getEAttributeType().equals(Literals.FORMULA_VECTOR))
                        .flatMap(attribute -> corner(element, attribute).stream()))
                .toList();
    }

    private Optional<Handle> side(OutlinePoint point, OutlinePoint next) {
        if (point.getCentre() != null) {
            return corner(point, Literals.OUTLINE_POINT__CENTRE).map(Handle.class::cast);
        }
        Optional<Handle.Corner> via = corner(point, Literals.OUTLINE_POINT__VIA);
        if (point.getVia() != null
                && via.filter(place -> place.terms().stream().allMatch(Term::isNumber))
                        .isEmpty()) {
            return via.map(Handle.class::cast);
        }
        return corner(point, Literals.OUTLINE_POINT__AT)
                .map(Handle::at)
                .flatMap(from -> corner(next, Literals.OUTLINE_POINT__AT)
                        .map(Handle::at)
                        .map(to -> new Handle.Bend(
                                point, via.map(Handle::at).orElse(from.plus(to).times(0.5)), from, to)));
    }

    private Optional<Handle.Corner> corner(EObject element, EAttribute attribute) {
        var setting = new AttributeSetting(element, attribute);
        return setting.value(scope).orElse(null) instanceof ParameterValue.Vector(Vec3 at)
                ? Optional.of(new Handle.Corner(
                        element,
                        new Vec3(at.x(), at.y(), 0),
                        List.of(new Term(setting, 0)),
                        List.of(new Term(setting, 1))))
                : Optional.empty();
    }

    private static Handle.Corner mixed(Handle.Corner x, Handle.Corner y) {
        return new Handle.Corner(x.element(), new Vec3(x.at().x(), y.at().y(), 0), x.xs(), y.ys());
    }
}
