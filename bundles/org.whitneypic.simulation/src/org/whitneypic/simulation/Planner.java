package org.whitneypic.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.engine.ranks.RankFailure;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.io.Suggestions;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.geometry.GeometryException;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.pic.Variable;
import org.whitneypic.model.validation.CaseValidator;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.results.Destination;
import org.whitneypic.simulation.catalog.SourceCatalog;

/**
 * Reviews cases and prepares their runs. Keep one for each open case: it reuses the mesh and the Courant limit while
 * they are unchanged. Any thread may call it, but the case must not change during a call. If the monitor is cancelled,
 * a call ends with {@link org.eclipse.core.runtime.OperationCanceledException}.
 */
public final class Planner {

    private final SourceCatalog catalog;
    private final Ranks ranks;
    private final DeviceCache cache = new DeviceCache();

    public Planner(SourceCatalog catalog) {
        this(catalog, Ranks.ALONE);
    }

    /** For one run on several ranks, each of which prepares it. */
    public Planner(SourceCatalog catalog, Ranks ranks) {
        this.catalog = catalog;
        this.ranks = ranks;
    }

    /** Finds what is wrong with a case, and estimates its run. Large sources that can estimate are not loaded. */
    public Review review(CaseFile file, RunOptions options, IProgressMonitor monitor) {
        return inspect(file, options, Optional.empty(), monitor).review();
    }

    /**
     * Makes a run that no longer depends on the case, on any file or on the monitor. It writes nothing.
     *
     * @throws InputException for any bad input, the particles included, and if the run would not fit in memory
     */
    public PreparedRun prepare(CaseFile file, RunOptions options, IProgressMonitor monitor) throws InputException {
        return prepare(file, options, Optional.empty(), monitor);
    }

    /**
     * The same, for a destination, which is checked first. To resume, the folder's run must have the same mesh and
     * physics, and its particles come from its checkpoint.
     */
    public PreparedRun prepare(CaseFile file, RunOptions options, Destination destination, IProgressMonitor monitor)
            throws InputException {
        destination.check();
        Optional<Resumption> resumption = destination instanceof Destination.Resumed(Path folder)
                ? Optional.of(Resumption.in(folder))
                : Optional.empty();
        try {
            ranks.announce(resumption);
            return prepare(file, options, resumption, monitor);
        } catch (RankFailure e) {
            throw new InputException(Place.of(file.path()), String.valueOf(e.getMessage()));
        }
    }

    /** The same on a rank other than 0, for the destination and the checkpoint that rank 0 chooses. */
    public PreparedRun prepareToFollow(CaseFile file, RunOptions options) throws InputException {
        return prepare(file, options, ranks.announced(), new NullProgressMonitor());
    }

    private PreparedRun prepare(
            CaseFile file, RunOptions options, Optional<Resumption> resumption, IProgressMonitor monitor)
            throws InputException {
        try (var preparing = new PreparationMonitor(monitor)) {
            return inspect(file, options, resumption, preparing).prepare(resumption, preparing);
        } catch (OutOfMemoryError e) {
            throw new InputException(Place.of(file.path()), Memory.ranOut("while loading the particles"));
        }
    }

    /** A case's mesh as it is written. */
    public LoadedMesh mesh(CaseFile file) throws InputException {
        return mesh(file, RunOptions.DEFAULT, new NullProgressMonitor());
    }

    /**
     * A case's mesh, in its own unit, whatever else is wrong with the case. A picked group that is at fault is left
     * out, with a warning.
     */
    public LoadedMesh mesh(CaseFile file, RunOptions options, IProgressMonitor monitor) throws InputException {
        MeshDefinition definition = file.root().getMesh();
        if (definition == null) {
            throw new InputException(file.place(file.root()), "the case has no mesh. Add a mesh element.");
        }
        var surroundings = new CaseSurroundings(file, options, Optional.empty(), catalog, cache, monitor);
        List<Finding> known = new CaseValidator(file, options.variables(), surroundings).findingsWithoutMesh();
        List<Problem> errors = problems(
                file,
                known,
                finding -> Literals.CASE__VARIABLES.equals(finding.feature())
                        || EcoreUtil.isAncestor(definition, finding.element())
                                && !(finding.element() instanceof FacetGroup));
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        try {
            CaseMesh made = surroundings.caseMesh(MeshMaker.Purpose.MESH);
            List<Problem> warnings = new ArrayList<>(made.loaded().warnings());
            made.findings()
                    .forEach(fault ->
                            warnings.add(Problem.warning(fault.problem(file).place(), fault.message())));
            return new LoadedMesh(made.loaded().mesh(), warnings, made.loaded().companions());
        } catch (GeometryException e) {
            errors.addAll(problems(
                    file, known, finding -> e.variable().isPresent() && finding.element() instanceof Variable));
            errors.add(Finding.of(e).problem(file));
            throw new InputException(errors);
        } catch (OutOfMemoryError e) {
            throw new InputException(file.place(definition), Memory.ranOut("while making the mesh"));
        }
    }

    private static List<Problem> problems(CaseFile file, List<Finding> findings, Predicate<Finding> wanted) {
        return findings.stream()
                .filter(wanted)
                .map(finding -> finding.problem(file))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Inspection inspect(
            CaseFile file, RunOptions options, Optional<Resumption> resumption, IProgressMonitor monitor) {
        var surroundings =
                new CaseSurroundings(file, options, resumption.map(Resumption::folder), catalog, cache, monitor);
        List<Finding> findings = new ArrayList<>();
        List<Problem> problems = new ArrayList<>(catalog.problems());
        Optional<Draft> draft = Optional.empty();
        try {
            surroundings.begin("Checking the case");
            List<Finding> broken = new CaseValidator(file, options.variables(), surroundings).findings();
            boolean valid = broken.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)
                    && surroundings.mesh().isPresent()
                    && surroundings.findings().isEmpty();
            findings.addAll(surroundings.findings());
            findings.addAll(broken);
            findings.forEach(finding -> problems.add(finding.problem(file)));
            problems.addAll(surroundings.problems());
            if (valid) {
                draft = Optional.of(Draft.of(
                        file, options, chosenRun(file, options), catalog, surroundings, resumption, ranks, monitor));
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

        PreparedRun prepare(Optional<Resumption> resumption, IProgressMonitor monitor) throws InputException {
            Review review = review();
            if (review.hasErrors()) {
                throw new InputException(review.problems());
            }
            monitor.subTask("Loading the particles");
            return draft.orElseThrow().prepare(resumption, () -> {
                List<Problem> warnings = new ArrayList<>(review().problems());
                resumption.ifPresent(found -> warnings.addAll(found.warnings()));
                return warnings;
            });
        }
    }
}
