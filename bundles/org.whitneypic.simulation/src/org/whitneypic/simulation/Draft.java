package org.whitneypic.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.Loader;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.Probe;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.results.RunSetup;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.loading.CaseSources;
import org.whitneypic.simulation.loading.Stage;
import org.whitneypic.simulation.loading.Survey;

/**
 * A valid case with one of its run configurations, evaluated as far as can be without loading large sources. It still
 * refers to the model.
 */
record Draft(
        CaseFile file,
        RunOptions options,
        RunConfiguration run,
        long seed,
        Schedule schedule,
        Discretization discretization,
        Scenario scenario,
        CaseSources sources,
        List<Survey> surveys,
        Estimates estimates) {

    /** The share of the Courant limit that a run steps by, unless it states its step. */
    private static final double COURANT_SHARE = 0.9;

    /** Leap-frog amplifies an oscillation whose phase advances by more than this in a step. */
    private static final double UNSTABLE_PHASE = 2;

    /** Far below 1, the mesh heats a plasma until its Debye length is resolved. */
    private static final double COARSE_DEBYE = 0.1;

    static Draft of(
            CaseFile file,
            RunOptions options,
            RunConfiguration run,
            SourceCatalog catalog,
            CaseSurroundings surroundings,
            IProgressMonitor monitor)
            throws InputException, FormulaException {
        Scope scope = Cases.scope(file.root(), options.variables());
        Discretization discretization = surroundings.discretization();
        double timeStep = run.getTimeStep() == null
                ? COURANT_SHARE * discretization.courantLimit()
                : scope.number(run.getTimeStep());
        if (!Double.isFinite(timeStep)) {
            throw new InputException(
                    file.place(run),
                    "the mesh is too coarse to carry a wave, so no Courant limit sets the time step. Give a timeStep,"
                            + " or refine the mesh.");
        }
        var schedule = new Schedule(
                options.steps().orElse(scope.integer(run.getSteps())),
                scope.integer(run.getDiagnosticsEvery()),
                scope.integer(run.getSnapshotEvery()));
        Scenario scenario = new Translation(scope).scenario(file.root());
        long seed = scope.integer(run.getSeed());
        surroundings.begin("Checking the sources");
        DeviceCache.Geometry geometry = surroundings.geometry().orElseThrow();
        var stage = new Stage(file, scope, geometry.mesh(), geometry.locator(), seed, monitor);
        var sources = new CaseSources(stage, catalog, scenario.species());
        List<Survey> surveys = sources.survey();
        boolean snapshots = !Translation.formats(run).isEmpty();
        Estimates estimates = Estimates.of(discretization, timeStep, schedule.steps(), snapshots, surveys);
        return new Draft(file, options, run, seed, schedule, discretization, scenario, sources, surveys, estimates);
    }

    /** What the sources have warned of, and what the estimates show. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(sources.warnings());
        for (Survey survey : surveys) {
            double debye = survey.debyeLengthPerCell().orElse(Double.POSITIVE_INFINITY);
            if (debye < COARSE_DEBYE) {
                problems.add(Problem.warning(
                        survey.place(),
                        "the Debye length of "
                                + Suggestions.quote(survey.species().name()) + " is only "
                                + Figures.of(debye, Estimates.ROUGH)
                                + " of a cell, so the mesh may heat this plasma. Watch its"
                                + " kinetic energy, or refine the mesh."));
            }
        }
        if (estimates.plasmaPhase() > UNSTABLE_PHASE) {
            problems.add(Problem.warning(
                    file.place(run),
                    "the plasma frequency times the time step is "
                            + Figures.of(estimates.plasmaPhase(), Estimates.ROUGH)
                            + ", and above 2 plasma oscillations grow without bound. Lower timeStep or the density."));
        }
        if (estimates.bytesNeeded() > Memory.available()) {
            problems.add(Problem.error(
                    Place.of(file.path()), Memory.tooLittle(estimates.bytesNeeded(), estimates.particles())));
        }
        return problems;
    }

    /** Loads the particles, and cuts the last links to the model. The warnings are asked for after loading. */
    PreparedRun prepare(Supplier<List<Problem>> warnings) throws InputException {
        int threads = options.threads().orElse(Runtime.getRuntime().availableProcessors());
        var stepping = new Stepping(estimates.timeStep(), Translation.pusher(run), KernelKind.fastest(), threads);
        var loader = new Loader(discretization, scenario, stepping);
        sources.load(species ->
                (cell, barycentric, velocity, weight) -> loader.add(species, cell, barycentric, velocity, weight));
        Case root = file.root();
        var setup = new RunSetup(
                estimates.mesh().dimension(),
                schedule.steps(),
                stepping.timeStep(),
                estimates.courantLimit(),
                threads,
                1,
                stepping.kernel(),
                scenario.species(),
                root.getBoundaries().stream().map(Boundary::getGroup).toList(),
                root.getProbes().stream().map(Probe::getName).toList(),
                Translation.formats(run));
        return new PreparedRun(file.path(), warnings.get(), estimates, Origins.of(this), setup, schedule, loader);
    }
}
