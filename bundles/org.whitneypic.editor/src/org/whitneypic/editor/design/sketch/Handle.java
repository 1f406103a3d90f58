package org.whitneypic.editor.design.sketch;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PicPackage.Literals;

/** Something to drag. */
sealed interface Handle {

    /** What a click on it selects. */
    EObject element();

    Vec3 at();

    /** The numbers that it stands for. */
    List<Term> terms();

    /** Says what a drag to the pointer changes, and returns the words for the readout. */
    String drag(Pointer pointer, List<Vec3> magnets, Changes changes);

    /** Whether a formula keeps it from moving some way. */
    default boolean isLocked(Case root) {
        return terms().stream().anyMatch(term -> term.source(root).isEmpty());
    }

    /** What a user should know before dragging it, or nothing. */
    default String caveat(Case root) {
        for (Term term : terms()) {
            if (term.source(root).isEmpty()) {
                return "Locked where the formula " + term.text() + " holds. Change that in the form.";
            }
        }
        String variables = terms().stream()
                .filter(term -> !term.isNumber())
                .map(term -> term.text().replaceFirst("^[-+]\\s*", ""))
                .distinct()
                .collect(Collectors.joining(" and "));
        return variables.isEmpty() ? "" : "Dragging changes " + variables + ", and all that depends on it.";
    }

    /** A corner or a centre; or a whole shape, all of whose coordinates follow one place. */
    record Corner(EObject element, Vec3 at, List<Term> xs, List<Term> ys) implements Handle {
        @Override
        public List<Term> terms() {
            return Stream.concat(xs.stream(), ys.stream()).toList();
        }

        @Override
        public String drag(Pointer pointer, List<Vec3> magnets, Changes changes) {
            Vec3 to = pointer.snapped(magnets);
            changes.shift(xs, at.x(), to.x());
            changes.shift(ys, at.y(), to.y());
            return Readout.of(to);
        }
    }

    /** A circle's radius. */
    record Rim(EObject element, Vec3 centre, double radius, Term term) implements Handle {
        @Override
        public Vec3 at() {
            return centre.plus(new Vec3(radius, 0, 0));
        }

        @Override
        public List<Term> terms() {
            return List.of(term);
        }

        @Override
        public String drag(Pointer pointer, List<Vec3> magnets, Changes changes) {
            double wanted = pointer.radius(centre, magnets);
            if (wanted > 0) {
                changes.shift(terms(), radius, wanted);
            }
            return Readout.radius(wanted);
        }
    }

    /** A place on an outline's side that bends it into an arc, or back into a line. */
    record Bend(EObject element, Vec3 at, Vec3 from, Vec3 to) implements Handle {
        @Override
        public List<Term> terms() {
            return List.of();
        }

        @Override
        public String drag(Pointer pointer, List<Vec3> magnets, Changes changes) {
            Vec3 via = pointer.snapped(magnets);
            boolean straight = pointer.miss(from, to) <= Pointer.REACH
                    || new Pointer(pointer.lens(), pointer.lens().spot(via), false).miss(from, to) < 1;
            changes.put(new AttributeSetting(element, Literals.OUTLINE_POINT__VIA), straight ? "" : Term.write(via));
            return Readout.of(via);
        }

        @Override
        public String caveat(Case root) {
            return "Drag to bend this side into an arc, or back into a line.";
        }
    }
}
