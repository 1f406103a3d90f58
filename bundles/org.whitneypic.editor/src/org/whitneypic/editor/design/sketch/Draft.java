package org.whitneypic.editor.design.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaVector;
import org.whitneypic.model.pic.Circle;
import org.whitneypic.model.pic.Outline;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.Rectangle;
import org.whitneypic.model.pic.ShapeRole;

/** A shape that is being drawn, and is not in the case yet. */
final class Draft {

    /** A place that was clicked: a corner, or one that an arc passes through. */
    private record Mark(Vec3 at, boolean onArc) {}

    private final Tool tool;
    private final List<Mark> marks = new ArrayList<>();
    private Mark aim = new Mark(Vec3.ZERO, false);
    private double radius;

    Draft(Tool tool) {
        this.tool = tool;
    }

    boolean isEmpty() {
        return marks.isEmpty();
    }

    /** Where the next mark would go. */
    Vec3 aim() {
        return aim.at;
    }

    /** Follows the pointer, and returns the words for the readout. */
    String follow(Pointer pointer, List<Vec3> magnets, boolean onArc) {
        boolean closing = tool == Tool.OUTLINE && !isEmpty() && pointer.miss(marks.getFirst().at) <= Pointer.REACH;
        aim = closing ? marks.getFirst() : new Mark(pointer.snapped(magnets), onArc && !isEmpty());
        if (tool == Tool.CIRCLE && !isEmpty()) {
            Vec3 centre = marks.getFirst().at;
            radius = pointer.radius(centre, magnets);
            Vec3 way = pointer.place().minus(centre);
            aim = new Mark(radius > 0 ? centre.plus(way.times(radius / way.norm())) : centre, false);
            return Readout.radius(radius);
        }
        return Readout.of(aim.at);
    }

    /** Puts a mark at the aim. A rectangle or circle takes only its first. */
    void mark() {
        if (isEmpty() || tool == Tool.OUTLINE && isNew(aim)) {
            append(marks, aim);
        }
    }

    void unmark() {
        if (!isEmpty()) {
            marks.removeLast();
        }
    }

    /** Whether letting go of the button here ends it. */
    boolean isAtEnd() {
        return !isEmpty() && (tool != Tool.OUTLINE || aim.equals(marks.getFirst()));
    }

    /** The shape so far, if anything is marked. An outline may include the aim. */
    Optional<PlaneShape> shape(ShapeRole role, boolean withAim) {
        if (isEmpty()) {
            return Optional.empty();
        }
        Vec3 first = marks.getFirst().at;
        PlaneShape shape = switch (tool) {
            case RECTANGLE -> {
                Rectangle rectangle = PicFactory.eINSTANCE.createRectangle();
                rectangle.setFrom(
                        vector(new Vec3(Math.min(first.x(), aim.at.x()), Math.min(first.y(), aim.at.y()), 0)));
                rectangle.setTo(vector(new Vec3(Math.max(first.x(), aim.at.x()), Math.max(first.y(), aim.at.y()), 0)));
                yield rectangle;
            }
            case CIRCLE -> {
                Circle circle = PicFactory.eINSTANCE.createCircle();
                circle.setCentre(vector(first));
                circle.setRadius(Formula.of(Term.write(radius)));
                yield circle;
            }
            default -> outline(withAim);
        };
        if (role != ShapeRole.DOMAIN) {
            shape.setRole(role);
        }
        return Optional.of(shape);
    }

    private Outline outline(boolean withAim) {
        List<Mark> all = new ArrayList<>(marks);
        if (withAim && isNew(aim)) {
            append(all, aim);
        }
        Outline outline = PicFactory.eINSTANCE.createOutline();
        for (Mark mark : all) {
            if (mark.onArc) {
                outline.getPoints().getLast().setVia(vector(mark.at));
            } else {
                OutlinePoint point = PicFactory.eINSTANCE.createOutlinePoint();
                point.setAt(vector(mark.at));
                outline.getPoints().add(point);
            }
        }
        return outline;
    }

    private boolean isNew(Mark mark) {
        return !mark.at.equals(marks.getFirst().at) && !mark.at.equals(marks.getLast().at);
    }

    /** An arc passes through one place, so a second replaces the first. */
    private static void append(List<Mark> marks, Mark mark) {
        if (mark.onArc && marks.getLast().onArc) {
            marks.removeLast();
        }
        marks.add(mark);
    }

    private static FormulaVector vector(Vec3 place) {
        return FormulaVector.of(Term.write(place));
    }
}
