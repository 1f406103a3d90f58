package org.whitneypic.model.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;
import org.whitneypic.model.Cases;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.Periodic;
import org.whitneypic.model.pic.PicPackage.Literals;

/** The sides of a periodic pair lie on the outside, belong to nothing else, and match under a translation. */
final class PeriodicRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        if (!inspection.root().getPeriodics().isEmpty()) {
            inspection.mesh().ifPresent(mesh -> check(inspection, mesh));
        }
    }

    private static void check(Inspection inspection, Mesh mesh) {
        Map<Integer, EObject> owners = new HashMap<>();
        for (Boundary boundary : inspection.root().getBoundaries()) {
            inspection
                    .facetGroup(boundary.getGroup())
                    .ifPresent(group -> group.members().forEach(facet -> owners.putIfAbsent(facet, boundary)));
        }
        for (Periodic pair : inspection.root().getPeriodics()) {
            Optional<Group> group = side(inspection, pair, Literals.PERIODIC__GROUP, owners);
            Optional<Group> partner = side(inspection, pair, Literals.PERIODIC__PARTNER, owners);
            if (group.isPresent() && partner.isPresent()) {
                try {
                    Seam.match(mesh, group.get(), partner.get());
                } catch (Seam.Mismatch mismatch) {
                    inspection.error(
                            pair,
                            Literals.PERIODIC__PARTNER,
                            "the sides do not match under a translation: " + mismatch.getMessage()
                                    + ". Mesh one as a copy of the other, which Gmsh does with Periodic Curve"
                                    + " or Periodic Surface.");
                }
            }
        }
    }

    /** A side, unless something is wrong with it. Its facets are entered among the owners. */
    private static Optional<Group> side(
            Inspection inspection, Periodic pair, EAttribute attribute, Map<Integer, EObject> owners) {
        Optional<Group> side = inspection.facetGroup(Cases.text(pair, attribute));
        Optional<String> objection = side.flatMap(group -> objection(inspection, pair, group, owners));
        objection.ifPresent(message -> inspection.error(pair, attribute, message));
        side.ifPresent(group -> group.members().forEach(facet -> owners.putIfAbsent(facet, pair)));
        return side.filter(_ -> objection.isEmpty());
    }

    private static Optional<String> objection(
            Inspection inspection, Periodic pair, Group side, Map<Integer, EObject> owners) {
        Mesh mesh = inspection.mesh().orElseThrow();
        return Points.inside(side, mesh)
                .map(place -> "this side lies inside the mesh at " + place
                        + ". Name a group that lies wholly on the outside.")
                .or(() -> side.members()
                        .filter(owners::containsKey)
                        .mapToObj(facet -> "at " + Points.ofFacet(facet, mesh) + " this side is also "
                                + taken(inspection, pair, Objects.requireNonNull(owners.get(facet))))
                        .findFirst());
    }

    private static String taken(Inspection inspection, Periodic pair, EObject owner) {
        return owner.equals(pair)
                ? "the pair's other side. Name two opposite sides of the mesh."
                : "part of " + inspection.mention(owner)
                        + ". Remove one of the two, or use groups that do not overlap.";
    }
}
