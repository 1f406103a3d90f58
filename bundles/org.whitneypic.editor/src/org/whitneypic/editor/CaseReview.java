package org.whitneypic.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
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

    /** Whether there is a finding on an element or on anything inside it. */
    public boolean faults(EObject element) {
        return findings.stream().anyMatch(each -> EcoreUtil.isAncestor(element, each.element()));
    }
}
