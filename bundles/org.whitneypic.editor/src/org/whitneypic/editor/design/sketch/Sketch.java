package org.whitneypic.editor.design.sketch;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.PlaneShape;

/** The shapes of a case's geometry as the canvas shows them, in their order, and what lies under the pointer. */
record Sketch(List<Drawn> shapes, Scope scope) {

    /** The room around the shapes when they are fitted, as a share of their size. */
    private static final double MARGIN = 0.12;

    /** The shapes as they are after some changes. */
    static Sketch of(Case root, Changes changes) {
        Scope scope = changes.scope();
        List<PlaneShape> shapes = root.getMesh() instanceof Geometry geometry ? geometry.getShapes() : List.of();
        return new Sketch(
                shapes.stream()
                        .map(shape -> Drawn.of(changes.applied(shape), scope))
                        .toList(),
                scope);
    }

    /** A selected shape's handles, and the others' but for those that bend. */
    static List<Handle> handles(Drawn drawn, boolean selected) {
        return drawn.handles().stream()
                .filter(handle -> selected || !(handle instanceof Handle.Bend))
                .toList();
    }

    /** The handle within reach. Of several in one place, a selected shape's wins, and then the topmost. */
    Optional<Handle> handleAt(Pointer pointer, List<Object> selection) {
        return inReachOrder(selection)
                .flatMap(drawn -> handles(drawn, drawn.isAmong(selection)).stream())
                .filter(handle -> pointer.miss(handle.at()) <= Pointer.REACH)
                .min(Comparator.comparingDouble(handle -> pointer.miss(handle.at())));
    }

    Optional<Drawn.Trace> sideAt(Pointer pointer, List<Object> selection) {
        return inReachOrder(selection)
                .flatMap(drawn -> drawn.sides().stream())
                .filter(side -> side.miss(pointer) <= Pointer.REACH)
                .min(Comparator.comparingLong(side -> Math.round(side.miss(pointer))));
    }

    /** The topmost shape around a place. */
    Optional<Drawn> around(Vec3 place) {
        return shapes.reversed().stream().filter(drawn -> drawn.encloses(place)).findFirst();
    }

    /** A handle for the whole of the shape that an element is, or is part of, at its point nearest to the pointer. */
    Optional<Handle> whole(EObject element, Pointer pointer) {
        PlaneShape shape = (PlaneShape) (element instanceof OutlinePoint ? element.eContainer() : element);
        List<Handle.Corner> places = new Handles(scope).places(shape);
        return places.stream()
                .map(Handle::at)
                .min(Comparator.comparingDouble(pointer::miss))
                .map(anchor -> new Handle.Corner(
                        shape,
                        anchor,
                        places.stream().flatMap(place -> place.xs().stream()).toList(),
                        places.stream().flatMap(place -> place.ys().stream()).toList()));
    }

    /** The points that attract the pointer: all but those of one element. */
    List<Vec3> magnets(@Nullable EObject moving) {
        return shapes.stream()
                .flatMap(drawn -> drawn.handles().stream())
                .filter(handle -> handle instanceof Handle.Corner
                        && (moving == null || !EcoreUtil.isAncestor(moving, handle.element())))
                .map(Handle::at)
                .toList();
    }

    /** All shapes with some room around them, unless they have no area. */
    Optional<Bounds> extent() {
        List<Vec3> all = shapes.stream().flatMap(Drawn::path).toList();
        DoubleSummaryStatistics x = all.stream().mapToDouble(Vec3::x).summaryStatistics();
        DoubleSummaryStatistics y = all.stream().mapToDouble(Vec3::y).summaryStatistics();
        var low = new Vec3(x.getMin(), y.getMin(), 0);
        var high = new Vec3(x.getMax(), y.getMax(), 0);
        Vec3 room = high.minus(low).times(MARGIN);
        return Math.min(room.x(), room.y()) > 1e-30 && room.norm() < 1e30
                ? Optional.of(new Bounds(low.minus(room), high.plus(room)))
                : Optional.empty();
    }

    private Stream<Drawn> inReachOrder(List<Object> selection) {
        return shapes.reversed().stream().sorted(Comparator.comparing(drawn -> !drawn.isAmong(selection)));
    }
}
