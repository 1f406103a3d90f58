package org.whitneypic.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.pic.PicPackage.Literals;

/** A voltage and a table's scale may vary in time, but not from place to place. */
final class TimeOnlyRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        check(
                inspection,
                inspection.root().getBoundaries(),
                Literals.BOUNDARY__VOLTAGE,
                "a conductor has one voltage all over. Use t alone, or split the group into several conductors.");
        check(
                inspection,
                inspection.root().getAppliedTables(),
                Literals.APPLIED_TABLE__SCALE,
                "a table has one scale all over. Use t alone.");
    }

    private static void check(
            Inspection inspection, List<? extends EObject> elements, EAttribute attribute, String why) {
        for (EObject element : elements) {
            inspection
                    .field(element, attribute)
                    .filter(BoundFormula::dependsOnSpace)
                    .ifPresent(_ -> inspection.error(element, attribute, "it depends on x, y or z, but " + why));
        }
    }
}
