package org.whitneypic.editor.design.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.geometry.Curve;
import org.whitneypic.meshing.geometry.Side;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.geometry.GeometryException;
import org.whitneypic.model.geometry.Shapes;
import org.whitneypic.model.pic.Outline;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.Rectangle;

/**
 * A shape as the canvas shows it.
 *
 * @param sound whether it is a shape at all; if not, its sides merely join its points
 */
record Drawn(PlaneShape shape, List<Trace> sides, List<Handle> handles, boolean sound) {

    private static final int ARC_PIECES = 96;
    private static final List<EAttribute> RECTANGLE_SIDES = List.of(
            Literals.RECTANGLE__BOTTOM, Literals.RECTANGLE__RIGHT, Literals.RECTANGLE__TOP, Literals.RECTANGLE__LEFT);

    /**
     * One side, in straight pieces.
     *
     * @param naming what gives it a name of its own
     * @param name the one that it has, or empty
     */
    record Trace(AttributeSetting naming, String name, List<Vec3> path) {

        double miss(Pointer pointer) {
            return IntStream.range(1, path.size())
                    .mapToDouble(i -> pointer.miss(path.get(i - 1), path.get(i)))
                    .min()
                    .orElseThrow();
        }
    }

    static Drawn of(PlaneShape shape, Scope scope) {
        List<Handle> handles = new Handles(scope).of(shape);
        List<Trace> traces = new ArrayList<>();
        try {
            for (Side side : Shapes.evaluate(shape, scope).sides()) {
                Curve curve = side.curve();
                int pieces = curve instanceof Curve.Line ? 1 : ARC_PIECES;
                traces.add(new Trace(
                        naming(shape, traces.size()),
                        side.name().orElse(""),
                        IntStream.rangeClosed(0, pieces)
                                .mapToObj(i -> curve.at((double) i / pieces))
                                .toList()));
            }
            return new Drawn(shape, traces, handles, true);
        } catch (GeometryException reportedByValidation) {
            List<Handle> corners = handles.stream()
                    .filter(handle -> handle instanceof Handle.Corner corner
                            && corner.xs().getFirst().setting().attribute().equals(Literals.OUTLINE_POINT__AT))
                    .toList();
            for (int i = 0; i < corners.size(); i++) {
                var naming = new AttributeSetting(corners.get(i).element(), Literals.OUTLINE_POINT__SIDE);
                traces.add(new Trace(
                        naming,
                        naming.text(),
                        List.of(
                                corners.get(i).at(),
                                corners.get((i + 1) % corners.size()).at())));
            }
            return new Drawn(shape, traces, handles, false);
        }
    }

    Stream<Vec3> path() {
        return sides.stream().flatMap(side -> side.path().stream());
    }

    /** Whether a ray from a place crosses the sides an odd number of times. */
    boolean encloses(Vec3 place) {
        List<Vec3> path = path().toList();
        boolean inside = false;
        for (int i = 0; i < path.size(); i++) {
            Vec3 from = path.get(i).minus(place);
            Vec3 to = path.get((i + 1) % path.size()).minus(place);
            inside ^= from.y() > 0 != to.y() > 0 && from.cross(to).z() > 0 == to.y() > 0;
        }
        return inside;
    }

    /** Whether it, or one of its points, is among some nodes. */
    boolean isAmong(List<Object> nodes) {
        return nodes.stream().anyMatch(node -> node instanceof EObject element && EcoreUtil.isAncestor(shape, element));
    }

    private static AttributeSetting naming(PlaneShape shape, int side) {
        return switch (shape) {
            case Rectangle _ -> new AttributeSetting(shape, RECTANGLE_SIDES.get(side));
            case Outline outline -> new AttributeSetting(outline.getPoints().get(side), Literals.OUTLINE_POINT__SIDE);
            default -> new AttributeSetting(shape, Literals.PLANE_SHAPE__SIDES);
        };
    }
}
