package org.whitneypic.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.io.Suggestions;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.validation.CaseValidator;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.simulation.catalog.SourceCatalog;

/**
 * Reviews cases and prepares their runs. Keep one for each open case: it reuses the mesh and the Courant limit while
 * they are unchanged. Any thread may call it, but the case must not change during a call. If the monitor is cancelled,
 * a call ends with {@link OperationCanceledException}.
 */
public final class Planner {

    private final SourceCatalog catalog;
    private final DeviceCache cache = new DeviceCache();

    public Planner(SourceCatalog catalog) {
        this.catalog = catalog;
    }

    /** Finds what is wrong with a case, and estimates its run. Large sources that can estimate are not loaded. */
    public Review review(CaseFile file, RunOptions options, IProgressMonitor monitor) {
        return inspect(file, options, monitor).review();
    }

    /**
     * Makes a run that no longer depends on the case or on any file. It writes nothing.
     *
     * @throws InputException for any bad input, the particles included, and if the run would not fit in memory
     */
    public PreparedRun prepare(CaseFile file, RunOptions options, IProgressMonitor monitor) throws InputException {
        try {
            return inspect(file, options, monitor).prepare(monitor);
        } catch (OutOfMemoryError e) {
            throw new InputException(Place.of(file.path()), Memory.ranOut("while loading the particles"));
        }
    }

    /** A case's mesh, in its file's units, whatever else is wrong with the case. */
    public LoadedMesh mesh(CaseFile file) throws InputException {
        return new CaseSurroundings(file, RunOptions.DEFAULT, catalog, cache, new NullProgressMonitor()).loadMesh();
    }

    private Inspection inspect(CaseFile file, RunOptions options, IProgressMonitor monitor) {
        var surroundings = new CaseSurroundings(file, options, catalog, cache, monitor);
        List<Finding> findings = List.of();
        List<Problem> problems = new ArrayList<>(catalog.problems());
        Optional<Draft> draft = Optional.empty();
        try {
            surroundings.begin("Checking the case");
            findings = new CaseValidator(file, options.variables(), surroundings).findings();
            findings.forEach(finding -> problems.add(finding.problem(file)));
            boolean valid = findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)
                    && surroundings.mesh().isPresent();
            problems.addAll(surroundings.problems());
            if (valid) {
                draft = Optional.of(Draft.of(file, options, chosenRun(file, options), catalog, surroundings, monitor));
            }
        } catch (InputException e) {
            problems.addAll(e.problems());
        } catch (FormulaException e) {
            problems.add(Problem.error(Place.of(file.path()), e.getMessage()));
        } catch (OutOfMemoryError e) {
            problems.add(
                    Problem.error(Place.of(file.path()), Memory.ranOut("while reading the mesh and the particles")));
        }
        return new Inspection(findings, problems, draft);
    }

    private static RunConfiguration chosenRun(CaseFile file, RunOptions options) throws InputException {
        List<RunConfiguration> runs = file.root().getRuns();
        if (runs.isEmpty()) {
            throw new InputException(
                    file.place(file.root()), "the case has no run. Add <run name=\"default\" steps=\"1000\"/>.");
        }
        if (options.run().isEmpty()) {
            return runs.getFirst();
        }
        String name = options.run().get();
        List<String> names = runs.stream()
                .map(RunConfiguration::getName)
                .filter(Objects::nonNull)
                .toList();
        return runs.stream()
                .filter(run -> name.equals(run.getName()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of(file.path()),
                        "the case has no run named " + Suggestions.quote(name) + ". "
                                + Suggestions.remedy(name, names)));
    }

    /** The problems met on the way to a draft, and the draft if none was an error. */
    private record Inspection(List<Finding> findings, List<Problem> problems, Optional<Draft> draft) {

        Review review() {
            List<Problem> all = new ArrayList<>(problems);
            List<Finding> found = new ArrayList<>(findings);
            draft.ifPresent(sound -> {
                List<Finding> doubts = new Doubts(sound).findings();
                found.addAll(doubts);
                doubts.forEach(doubt -> all.add(doubt.problem(sound.file())));
                all.addAll(sound.problems());
            });
            return new Review(found, all, draft.map(Draft::estimates));
        }

        PreparedRun prepare(IProgressMonitor monitor) throws InputException {
            Review review = review();
            if (review.hasErrors()) {
                throw new InputException(review.problems());
            }
            monitor.subTask("Loading the particles");
            return draft.orElseThrow().prepare(() -> review().problems());
        }
    }
}
