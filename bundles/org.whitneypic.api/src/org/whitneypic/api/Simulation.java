package org.whitneypic.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.pic.Case;
import org.whitneypic.results.Destination;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.catalog.SourceCatalog;

/**
 * A case, and how it is to be run.
 *
 * {@snippet :
 * Results results = Simulation.load(Path.of("diode.wpic"))
 *         .withVariable("voltage", 4000)
 *         .into(Path.of("high"))
 *         .run();
 * double[] charge = results.diagnostics().column("anode.charge");
 * }
 *
 * <p>Unless told otherwise it makes the case's first run, on all cores, into a new folder beside the case.
 *
 * <p>It is immutable: each choice gives a new simulation, and any thread may start one any number of times. Those that
 * come from one {@link #load} share their mesh while it is unchanged. The case file is read once; the files that it
 * names are read at each check and start.
 */
public final class Simulation {

    /** Never handed out or changed. Each use gets a copy, since a model is for one thread at a time. */
    private final CaseFile file;

    private final Planner planner;
    private final RunOptions options;
    private final Destination destination;

    private Simulation(CaseFile file, Planner planner, RunOptions options, Destination destination) {
        this.file = file;
        this.planner = planner;
        this.options = options;
        this.destination = destination;
    }

    /**
     * {@return the case in a file} Its values are left to {@link #check}.
     *
     * @throws SimulationException if the file cannot be read, or holds no case
     */
    public static Simulation load(Path caseFile) throws SimulationException {
        return new Simulation(
                Attempt.of(() -> CaseFile.load(caseFile)),
                new Planner(SourceCatalog.installed()),
                RunOptions.DEFAULT,
                new Destination.Beside(caseFile));
    }

    /**
     * {@return the case as it was run into a folder, set to go on there} It needs none of the original files.
     *
     * @throws SimulationException if no run has kept its case there
     */
    public static Simulation loadToResume(Path folder) throws SimulationException {
        Path kept = new StoredRun(folder)
                .keptCase()
                .orElseThrow(() -> new SimulationException(
                        new InputException(Place.of(folder), "no run has kept its case here. Name a run's folder.")));
        return load(kept).resuming(folder);
    }

    /** {@return a copy of the case as it is written, to read or to edit for {@link #withModel}} */
    public Case model() {
        return copy().root();
    }

    /**
     * {@return the same with a copy of another case} Its paths are relative to the loaded file, which is left as it is.
     * The lines of its problems are no longer those of that file.
     *
     * @throws SimulationException if no case file could hold it
     */
    public Simulation withModel(Case model) throws SimulationException {
        String text = CaseFile.create(EcoreUtil.copy(model), file.path()).text();
        return new Simulation(Attempt.of(() -> CaseFile.parse(text, file.path())), planner, options, destination);
    }

    /** {@return the same with a number for one of the case's variables} */
    public Simulation withVariable(String name, double value) {
        return withVariable(name, Double.toString(value));
    }

    /** {@return the same with a formula for one of the case's variables} */
    public Simulation withVariable(String name, String formula) {
        return with(options.withVariable(Objects.requireNonNull(name), Formula.of(Objects.requireNonNull(formula))));
    }

    /** {@return the same with the case's run configuration of this name} */
    public Simulation withRun(String name) {
        return with(options.withRun(name));
    }

    /**
     * {@return the same with another number of steps} They count from step 0, also in a run that is resumed.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Simulation withSteps(long steps) {
        return with(options.withSteps(steps));
    }

    /**
     * {@return the same on this many threads} The results do not depend on it.
     *
     * @throws IllegalArgumentException unless it is from 1 to 4096
     */
    public Simulation withThreads(int threads) {
        return with(options.withThreads(threads));
    }

    /** {@return the same, writing into a folder} It is made if need be, and refused if it holds results. */
    public Simulation into(Path folder) {
        return with(new Destination.At(Objects.requireNonNull(folder), false));
    }

    /** {@return the same, writing into a folder in place of an earlier run's results} Other files there are kept. */
    public Simulation overwriting(Path folder) {
        return with(new Destination.At(Objects.requireNonNull(folder), true));
    }

    /**
     * {@return the same, going on from the newest checkpoint in a folder} The run there must have the same mesh and
     * physics. If none has begun there, it begins.
     */
    public Simulation resuming(Path folder) {
        return with(new Destination.Resumed(Objects.requireNonNull(folder)));
    }

    /**
     * {@return the errors and warnings of the case, with the chosen run and variables} It makes the mesh, and writes no
     * results. A start may still refuse the folder, or a particle of a large source.
     */
    public List<Problem> check() {
        return Problem.of(
                planner.review(copy(), options, new NullProgressMonitor()).problems());
    }

    /**
     * {@return the results, once the run has finished} Unlike {@link Run#await}, it stops the run when this thread is
     * interrupted, and waits for its checkpoint before it throws.
     *
     * @throws SimulationException if the case or the folder is refused, or the run fails
     */
    public Results run() throws SimulationException, InterruptedException {
        Run run = start();
        try {
            return run.await();
        } catch (InterruptedException interrupt) {
            run.cancel();
            try {
                run.await();
            } catch (SimulationException | CancellationException ending) {
                interrupt.addSuppressed(ending);
            }
            throw interrupt;
        }
    }

    /** {@return a run that has been started on a thread of its own} Any refusal comes from {@link Run#await}. */
    public Run start() {
        return start(_ -> {});
    }

    /**
     * {@return a run that has been started, and tells a listener of its progress}
     *
     * @param listener is called before the first step, a few times a second at most after that, and at the last step
     *     made. The run waits for it. If it throws, the run is cancelled, and {@link Run#await} throws the same.
     */
    public Run start(Consumer<? super Run> listener) {
        CaseFile own = copy();
        return Run.start(
                monitor -> planner.prepare(own, options, destination, monitor),
                destination,
                Objects.requireNonNull(listener));
    }

    private Simulation with(RunOptions other) {
        return new Simulation(file, planner, other, destination);
    }

    private Simulation with(Destination other) {
        return new Simulation(file, planner, options, other);
    }

    private CaseFile copy() {
        synchronized (file) {
            try {
                return file.withText(file.text());
            } catch (InputException e) {
                throw new IllegalStateException("a case that was read once cannot be read again", e);
            }
        }
    }
}
