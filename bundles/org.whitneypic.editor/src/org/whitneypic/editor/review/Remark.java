package org.whitneypic.editor.review;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.validation.Finding;

/**
 * Something wrong with a case, placed so that it can be found in any copy of that case and in its text.
 *
 * @param line counted from 1
 * @param element the element's path in the model, or empty if the text is not a case
 * @param feature the name of the value at fault, or empty
 */
public record Remark(Severity severity, String message, int line, String element, String feature) {

    static Remark of(Finding finding, CaseFile file) {
        EStructuralFeature feature = finding.feature();
        return new Remark(
                finding.severity(),
                finding.message(),
                Math.max(1, finding.problem(file).place().line()),
                file.resource().getURIFragment(finding.element()),
                feature == null ? "" : feature.getName());
    }

    /** A fault for which a text is not a case. */
    public static Remark of(Problem fault) {
        return new Remark(
                fault.severity(), fault.message(), Math.max(1, fault.place().line()), "", "");
    }

    /** The same on a copy's own element, if it has that. */
    public Optional<Finding> in(CaseFile file) {
        return elementOf(file)
                .map(found -> new Finding(found, found.eClass().getEStructuralFeature(feature), severity, message));
    }

    private Optional<EObject> elementOf(CaseFile file) {
        try {
            return Optional.ofNullable(
                    element.isEmpty() ? null : file.resource().getEObject(element));
        } catch (IllegalArgumentException leadsThroughAnotherTypeOfMesh) {
            return Optional.empty();
        }
    }
}
