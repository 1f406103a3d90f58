package org.whitneypic.model.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.whitneypic.io.Severity;
import org.whitneypic.model.Cases;
import org.whitneypic.model.Description;
import org.whitneypic.model.pic.PicPackage.Literals;

/** What the model requires is there. */
final class RequiredRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        for (EObject element : inspection.elements(EObject.class)) {
            for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                if (feature instanceof EAttribute attribute) {
                    check(inspection, element, attribute);
                } else if (feature.isRequired() && !element.eIsSet(feature)) {
                    String name = Cases.nameInFile(feature);
                    inspection.error(element, feature, "it has no " + name + ". Add a " + name + " element.");
                }
            }
        }
    }

    private static void check(Inspection inspection, EObject element, EAttribute attribute) {
        if (!attribute.isRequired() && attribute.getDefaultValueLiteral() == null) {
            return;
        }
        String text = Cases.text(element, attribute);
        boolean needsText = attribute.isRequired() && !attribute.equals(Literals.PARAMETER__VALUE);
        if (text == null || needsText && text.isBlank()) {
            String message =
                    Subjects.of(element) + ": it has no " + attribute.getName() + ". Give it " + attribute.getName()
                            + "=\"...\". " + Description.of(attribute).help();
            inspection.report(new Finding(element, attribute, Severity.ERROR, message));
        }
    }
}
