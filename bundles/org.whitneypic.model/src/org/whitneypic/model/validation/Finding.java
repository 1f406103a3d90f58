package org.whitneypic.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.geometry.GeometryException;

/**
 * Something wrong with a case.
 *
 * @param element where it is
 * @param feature the value at fault, or null for the element as a whole
 * @param severity whether it stops a run
 * @param message the element, the cause and the remedy
 */
public record Finding(EObject element, @Nullable EStructuralFeature feature, Severity severity, String message) {

    /** A warning of a cause and its remedy, after the name of the element. */
    public static Finding warning(EObject element, @Nullable EStructuralFeature feature, String message) {
        return new Finding(element, feature, Severity.WARNING, Subjects.of(element) + ": " + message);
    }

    /** The error that a fault of the mesh element amounts to. */
    public static Finding of(GeometryException fault) {
        String message = Subjects.of(fault.element(), fault.attribute()) + ": " + fault.getMessage();
        return new Finding(fault.element(), fault.attribute(), Severity.ERROR, message);
    }

    /** The same, at its line of the file. */
    public Problem problem(CaseFile file) {
        return new Problem(severity, feature == null ? file.place(element) : file.place(element, feature), message);
    }
}
