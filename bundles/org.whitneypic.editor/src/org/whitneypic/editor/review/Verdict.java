package org.whitneypic.editor.review;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.whitneypic.editor.CaseReview;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Severity;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.simulation.Estimates;

/**
 * A review of one text, which holds on to no element.
 *
 * @param remarks errors first, and otherwise by line
 * @param run the name of the run that the estimates are for, or empty
 * @param inputs the files that the case names, as they were
 */
public record Verdict(
        List<Remark> remarks, String run, Optional<Estimates> estimates, Optional<LoadedMesh> mesh, Stamps inputs) {

    public Verdict {
        remarks = remarks.stream()
                .sorted(Comparator.comparing((Remark remark) -> remark.severity() != Severity.ERROR)
                        .thenComparingInt(Remark::line))
                .toList();
    }

    static Verdict refusal(InputException refusal) {
        return new Verdict(
                refusal.problems().stream().map(Remark::of).toList(),
                "",
                Optional.empty(),
                Optional.empty(),
                Stamps.NONE);
    }

    /** The review for a case with that text. */
    public CaseReview on(CaseFile file) {
        return new CaseReview(
                remarks.stream().flatMap(remark -> remark.in(file).stream()).toList(), run, estimates, mesh);
    }
}
