package org.whitneypic.model.validation;

import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.FieldCondition;
import org.whitneypic.model.pic.PicPackage.Literals;

/** Only a conductor may lie inside the mesh. */
final class SheetRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        for (Boundary boundary : inspection.root().getBoundaries()) {
            if (boundary.getField() != FieldCondition.CONDUCTOR) {
                inspection
                        .facetGroup(boundary.getGroup())
                        .flatMap(group -> Points.inside(group, inspection.mesh().orElseThrow()))
                        .ifPresent(place -> inspection.error(
                                boundary,
                                Literals.BOUNDARY__FIELD,
                                "the group lies inside the mesh at " + place + ", where only a conductor can be."
                                        + " Use conductor, or a group that lies wholly on the outside."));
            }
        }
    }
}
