package org.whitneypic.model.validation;

import java.util.HashMap;
import java.util.Map;
import org.whitneypic.model.geometry.GeometryException;
import org.whitneypic.model.geometry.Recipes;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;

/** Each shape is a figure, together they describe a mesh, and picked groups have names of their own. */
final class GeometryRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        if (inspection.root().getMesh() == null) {
            return;
        }
        for (PlaneShape shape : inspection.elements(PlaneShape.class)) {
            if (inspection.isSound(shape)) {
                try {
                    Recipes.shape(shape, inspection.scope());
                } catch (GeometryException fault) {
                    inspection.report(Finding.of(fault));
                }
            }
        }
        if (inspection.isSound(inspection.root().getMesh())) {
            try {
                Recipes.of(inspection.root(), inspection.scope());
            } catch (GeometryException fault) {
                inspection.report(Finding.of(fault));
            }
        }
        Map<String, FacetGroup> byName = new HashMap<>();
        for (FacetGroup group : inspection.elements(FacetGroup.class)) {
            FacetGroup first = group.getName() == null ? null : byName.putIfAbsent(group.getName(), group);
            if (first != null) {
                inspection.error(
                        group,
                        Literals.FACET_GROUP__NAME,
                        "the one in line " + inspection.line(first)
                                + " has the same name. Rename one, or give one all the seeds.");
            }
        }
    }
}
