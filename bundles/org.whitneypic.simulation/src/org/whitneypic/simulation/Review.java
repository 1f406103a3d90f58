package org.whitneypic.simulation;

import java.util.List;
import java.util.Optional;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.model.validation.Finding;

/**
 * What is known of a case before it runs.
 *
 * @param findings from the model's rules and the estimates, each on its element
 * @param problems all that is wrong, by file and line: those findings, and what the mesh and the sources add
 * @param estimates missing if errors stand in their way
 */
public record Review(List<Finding> findings, List<Problem> problems, Optional<Estimates> estimates) {

    public Review {
        findings = List.copyOf(findings);
        problems = List.copyOf(problems);
    }

    /** Whether a run would be refused. */
    public boolean hasErrors() {
        return problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR);
    }
}
