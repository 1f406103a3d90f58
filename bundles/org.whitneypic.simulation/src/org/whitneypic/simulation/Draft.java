package org.whitneypic.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.Loader;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.Probe;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.results.Checkpoint;
import org.whitneypic.results.KeptCase;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.results.RunSetup;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.loading.CaseSources;
import org.whitneypic.simulation.loading.SourceEmitter;
import org.whitneypic.simulation.loading.Stage;
import org.whitneypic.simulation.loading.Survey;
import org.whitneypic.simulation.table.FieldTable;
import org.whitneypic.simulation.table.TableField;

/**
 * A valid case with one of its run configurations, evaluated as far as can be without loading large sources. It still
 * refers to the model.
 *
 * @param tables one for each of the case's, in order
 * @param closed whether a part of the mesh has no boundary on which field lines can end
 */
record Draft(
        CaseFile file,
        CaseMesh mesh,
        RunOptions options,
        Ranks ranks,
        RunConfiguration run,
        long seed,
        long mostParticles,
        Schedule schedule,
        Discretization discretization,
        Scenario scenario,
        List<TableField> tables,
        boolean closed,
        CaseSources sources,
        List<Survey> surveys,
        Estimates estimates) {

    /** A review loads no more particles than this just to add up their charge. A run adds up any number. */
    private static final long MOST_WEIGHED = 5_000_000;

    /** If a checkpoint has the particles, no source is asked for any. */
    static Draft of(
            CaseFile file,
            RunOptions options,
            RunConfiguration run,
            SourceCatalog catalog,
            CaseSurroundings surroundings,
            Optional<Resumption> resumption,
            Ranks ranks,
            IProgressMonitor monitor)
            throws InputException, FormulaException {
        Optional<Checkpoint> checkpoint = resumption.flatMap(Resumption::checkpoint);
        boolean loads = checkpoint.isEmpty();
        Scope scope = Cases.scope(file.root(), options.variables());
        Device device = surroundings.device();
        Mesh mesh = device.mesh();
        var schedule = new Schedule(
                options.steps().orElse(scope.integer(run.getSteps())),
                scope.integer(run.getDiagnosticsEvery()),
                scope.integer(run.getSnapshotEvery()),
                scope.integer(run.getCheckpointEvery()),
                Selection.of(file.root(), run, scope));
        var translation = new Translation(scope);
        List<TableField> tables = new ArrayList<>();
        for (FieldTable table : surroundings.tables()) {
            tables.add(translation.placed(file.root().getAppliedTables().get(tables.size()), table));
        }
        Scenario scenario = translation.scenario(file.root(), mesh, tables);
        long seed = scope.integer(run.getSeed());
        long mostParticles =
                Math.min(scope.integer(run.getMaxParticles()), Footprint.mostParticles(mesh, ranks.size()));
        surroundings.begin("Checking the sources");
        DeviceCache.Geometry geometry = surroundings.geometry().orElseThrow();
        var stage = new Stage(file, scope, new Filling(device), geometry.locator(), seed, monitor);
        var sources = new CaseSources(stage, catalog, scenario.species());
        List<Survey> surveys = loads ? sources.survey() : List.of();
        var footprint = Footprint.of(
                mesh, scenario.species().size(), schedule, Translation.formats(run), surveys, ranks.size());
        if (checkpoint.isPresent()) {
            Footprint.admit(mesh, checkpoint.get(), ranks.size(), Place.of(file.path()));
        }
        footprint.admit(mesh, Place.of(file.path()));
        Discretization discretization = surroundings.discretization();
        TimeStep timeStep = run.getTimeStep() == null
                ? TimeStep.unstated(discretization.courantLimit(), resumption)
                : new TimeStep(scope.number(run.getTimeStep()), discretization.courantLimit());
        if (!Double.isFinite(timeStep.seconds())) {
            throw new InputException(
                    file.place(run),
                    "the mesh is too coarse to carry a wave, so no Courant limit sets the time step. Give a timeStep,"
                            + " or refine the mesh.");
        }
        Estimates estimates = Estimates.of(mesh, scenario, timeStep, schedule, footprint, surveys);
        boolean closed = surroundings.conductors().isClosed();
        if (loads && closed && !scenario.neutralize() && estimates.particles() <= MOST_WEIGHED) {
            sources.weigh();
        }
        return new Draft(
                file,
                surroundings.madeMesh(),
                options,
                ranks,
                run,
                seed,
                mostParticles,
                schedule,
                discretization,
                scenario,
                tables,
                closed,
                sources,
                surveys,
                estimates);
    }

    /** What the sources and tables have warned of, and emission that may fill the memory. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(sources.warnings());
        tables.stream()
                .flatMap(each -> each.table().warnings().stream())
                .distinct()
                .forEach(problems::add);
        flood().ifPresent(problems::add);
        return problems;
    }

    /**
     * Warns if the sources emit more than the memory holds before light has crossed the mesh. It is no error: they may
     * pause, or aim at a wall nearby, and a run that reaches its cap keeps its results.
     */
    private Optional<Problem> flood() {
        Mesh cells = estimates.mesh();
        Vec3 extent = cells.bounds().max().minus(cells.bounds().min());
        double width = IntStream.range(0, cells.dimension())
                .mapToDouble(extent::get)
                .min()
                .orElseThrow();
        double steps = Math.min(schedule.steps(), Math.ceil(width / Constants.C / estimates.timeStep()));
        long room = Footprint.mostParticles(cells, ranks.size());
        double emitted = steps * sources.birthsPerStep();
        if (emitted == 0 || mostParticles < room || estimates.particles() + emitted <= room) {
            return Optional.empty();
        }
        return Optional.of(Problem.warning(
                file.place(run),
                "the sources emit up to " + Figures.of(emitted) + " particles in " + Figures.of(steps)
                        + " steps, too soon for many to leave, and the " + Memory.text(Memory.available())
                        + " of memory hold " + room + " in all. The run fails when it has that many. Lower perStep."));
    }

    /** Loads the particles, and cuts the last links to the model. The warnings are asked for after loading. */
    PreparedRun prepare(Optional<Resumption> resumption, Supplier<List<Problem>> warnings) throws InputException {
        var inputs = new Inputs(this);
        KeptCase kept = inputs.kept(Fingerprint.of(this, inputs));
        RunOrigin origin = Origins.of(this, inputs);
        if (resumption.isPresent()) {
            resumption.get().admit(file.path(), kept, schedule.steps(), mesh.damage());
            origin = resumption.get().origin(origin, file.path());
        }
        ranks.agreeOn(kept.fingerprint(), Place.of(file.path()));
        int threads = options.threads().orElse(ranks.defaultThreads());
        var stepping = new Stepping(
                estimates.timeStep(), Translation.pusher(run), KernelKind.fastest(), threads, Translation.physics(run));
        var loader = new Loader(discretization, scenario, stepping, ranks.exchange());
        if (resumption.flatMap(Resumption::checkpoint).isEmpty()) {
            sources.load(species ->
                    (cell, barycentric, velocity, weight) -> loader.add(species, cell, barycentric, velocity, weight));
        }
        Map<String, SourceEmitter> emitters = sources.emitters(mostParticles);
        Case root = file.root();
        var setup = new RunSetup(
                estimates.mesh().dimension(),
                schedule.steps(),
                stepping.timeStep(),
                estimates.courantLimit(),
                threads,
                ranks.size(),
                stepping.kernel(),
                scenario.species(),
                Translation.collectors(discretization.device()),
                List.copyOf(emitters.keySet()),
                root.getProbes().stream().map(Probe::getName).toList(),
                Translation.formats(run));
        return new PreparedRun(
                file.path(),
                warnings.get(),
                estimates,
                origin,
                kept,
                resumption,
                setup,
                schedule,
                loader,
                List.copyOf(emitters.values()));
    }
}
