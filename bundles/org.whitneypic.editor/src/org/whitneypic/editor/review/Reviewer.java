package org.whitneypic.editor.review;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.editor.session.NamedFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.Review;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.catalog.SourceType;
import org.whitneypic.simulation.gmsh.Gmsh;

/** Reviews the texts of one case, on any thread, each as a copy of its own. It keeps the mesh between reviews. */
public final class Reviewer {

    /** A review lists so many problems at most, and then one remark that counts the rest. */
    public static final int MOST_REMARKS = 200;

    private final Planner planner;
    private final List<SourceDeclaration> sourceTypes;

    /** A reviewer that knows the installed sources. */
    public Reviewer() {
        SourceCatalog catalog = SourceCatalog.installed();
        planner = new Planner(catalog);
        sourceTypes = catalog.types().stream().map(SourceType::declaration).toList();
    }

    /** The installed source types. */
    public List<SourceDeclaration> sourceTypes() {
        return sourceTypes;
    }

    /**
     * Reviews a text as if a file held it.
     *
     * @param run the run to estimate; the first if the case has none of that name
     * @throws OperationCanceledException if the monitor is cancelled
     */
    public Verdict review(String text, Path path, Optional<String> run, IProgressMonitor monitor) {
        CaseFile file;
        try {
            file = CaseFile.parse(text, path);
        } catch (InputException e) {
            return Verdict.refusal(e);
        }
        List<NamedFile> named = NamedFile.in(file, sourceTypes);
        Stamps inputs = Stamps.of(named.stream()
                .flatMap(each -> Gmsh.watched(each.path()).stream())
                .toList());
        Optional<String> known =
                run.filter(name -> file.root().getRuns().stream().anyMatch(each -> name.equals(each.getName())));
        Review review = planner.review(
                file, new RunOptions(known, OptionalLong.empty(), OptionalInt.empty(), Map.of()), monitor);
        List<Finding> findings = new ArrayList<>(review.findings());
        Set<Problem> placed =
                findings.stream().map(finding -> finding.problem(file)).collect(Collectors.toSet());
        review.problems().stream()
                .filter(problem -> !placed.contains(problem))
                .forEach(problem -> findings.add(placed(problem, file, named)));
        return new Verdict(
                gravest(findings, file).stream()
                        .map(finding -> Remark.of(finding, file))
                        .toList(),
                known.or(() -> file.root().getRuns().stream().findFirst().map(RunConfiguration::getName))
                        .orElse(""),
                review.estimates(),
                mesh(file),
                inputs);
    }

    /** No more than a person can work through, errors first, and a count of the rest. */
    private static List<Finding> gravest(List<Finding> findings, CaseFile file) {
        if (findings.size() <= MOST_REMARKS) {
            return findings;
        }
        List<Finding> sorted = findings.stream()
                .sorted(Comparator.comparing(finding -> finding.severity() != Severity.ERROR))
                .toList();
        List<Finding> kept = new ArrayList<>(sorted.subList(0, MOST_REMARKS));
        kept.add(new Finding(
                file.root(),
                null,
                sorted.get(MOST_REMARKS).severity(),
                "only " + MOST_REMARKS + " of " + findings.size() + " problems are shown. Mend these first."));
        return kept;
    }

    private Optional<LoadedMesh> mesh(CaseFile file) {
        try {
            return Optional.of(planner.mesh(file));
        } catch (InputException | InvalidPathException reported) {
            return Optional.empty();
        }
    }

    /** A problem of the case goes to the element in its line, and one of another file to the value that names it. */
    private static Finding placed(Problem problem, CaseFile file, List<NamedFile> named) {
        Place place = problem.place();
        if (place.file().equals(file.path().toString())) {
            return new Finding(elementIn(place.line(), file), null, problem.severity(), problem.message());
        }
        for (NamedFile other : named) {
            if (place.file().equals(other.path().toString())) {
                var brief = new Place(String.valueOf(other.path().getFileName()), place.line());
                return new Finding(
                        other.element(), other.attribute(), problem.severity(), brief + ": " + problem.message());
            }
        }
        return new Finding(file.root(), null, problem.severity(), place + ": " + problem.message());
    }

    /** The first element that begins in a line, or else the last that begins before it. */
    private static EObject elementIn(int line, CaseFile file) {
        EObject best = file.root();
        for (var elements = file.root().eAllContents(); elements.hasNext(); ) {
            EObject element = elements.next();
            int own = file.place(element).line();
            if (own <= line && own > file.place(best).line()) {
                best = element;
            }
        }
        return best;
    }
}
