package org.whitneypic.model.validation;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.whitneypic.mesh.Group;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.PicPackage.Literals;

/** No group has two boundaries, and boundaries that share a facet agree on what it does. */
final class BoundaryOverlapRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        Map<String, Boundary> byGroup = new HashMap<>();
        Map<Integer, Boundary> byFacet = new HashMap<>();
        for (Boundary boundary : inspection.root().getBoundaries()) {
            Boundary first = boundary.getGroup() == null ? null : byGroup.putIfAbsent(boundary.getGroup(), boundary);
            if (first == null) {
                inspection
                        .facetGroup(boundary.getGroup())
                        .ifPresent(group -> claim(inspection, boundary, group, byFacet));
            } else {
                inspection.error(
                        boundary,
                        Literals.BOUNDARY__GROUP,
                        "the boundary in line " + inspection.line(first) + " names this group too. Keep one.");
            }
        }
    }

    private static void claim(Inspection inspection, Boundary boundary, Group group, Map<Integer, Boundary> byFacet) {
        Set<Boundary> others = new LinkedHashSet<>();
        for (int i = 0; i < group.size(); i++) {
            Boundary other = byFacet.putIfAbsent(group.member(i), boundary);
            if (other != null) {
                others.add(other);
            }
        }
        for (Boundary other : others) {
            List<String> differences = Stream.of(
                            Literals.BOUNDARY__FIELD, Literals.BOUNDARY__PARTICLES, Literals.BOUNDARY__VOLTAGE)
                    .filter(attribute -> differ(inspection, attribute, boundary, other))
                    .map(EAttribute::getName)
                    .toList();
            if (!differences.isEmpty()) {
                inspection.error(
                        boundary,
                        Literals.BOUNDARY__GROUP,
                        "it shares facets with " + inspection.mention(other)
                                + ", but differs from it in " + String.join(" and ", differences)
                                + ". Give both the same settings, or use groups that do not overlap.");
            }
        }
    }

    /** Two formulas are compared by their values, not by their spelling. */
    private static boolean differ(Inspection inspection, EAttribute attribute, Boundary one, Boundary other) {
        if (one.eGet(attribute) instanceof Formula && other.eGet(attribute) instanceof Formula) {
            return inspection.differ(one, other, attribute);
        }
        return !Objects.equals(one.eGet(attribute), other.eGet(attribute));
    }
}
