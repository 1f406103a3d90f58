package org.whitneypic.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.io.Severity;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.simulation.Estimates;

/**
 * What is known of an open case.
 *
 * @param findings all that is wrong, on the live elements: the mesh file's faults are on the mesh, a source's on the
 *     source, and the rest on the case
 * @param run the name of the run that the editor's header shows, or empty
 * @param estimates for that run; missing if errors stand in their way
 * @param mesh in its file's units, whatever else is wrong; the same object while the mesh file is unchanged
 */
public record CaseReview(List<Finding> findings, String run, Optional<Estimates> estimates, Optional<LoadedMesh> mesh) {

    /** Before the first review, and while the text is malformed. */
    public static final CaseReview NONE = new CaseReview(List.of(), "", Optional.empty(), Optional.empty());

    public CaseReview {
        findings = List.copyOf(findings);
    }

    /** The findings on an element itself, with or without a feature. */
    public List<Finding> on(EObject element) {
        return findings.stream().filter(each -> each.element().equals(element)).toList();
    }

    /** The findings on one value. */
    public List<Finding> on(EObject element, EStructuralFeature feature) {
        return on(element).stream()
                .filter(each -> feature.equals(each.feature()))
                .toList();
    }

    /** The gravest finding on an element or on anything inside it. */
    public Optional<Severity> worstWithin(EObject element) {
        return findings.stream()
                .filter(each -> EcoreUtil.isAncestor(element, each.element()))
                .map(Finding::severity)
                .reduce((one, other) -> one == Severity.ERROR ? one : other);
    }
}
