package org.whitneypic.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.Follower;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.Ranks;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.RunReport;
import org.whitneypic.simulation.SimulationJob;
import org.whitneypic.simulation.catalog.SourceCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code whitney run}. */
@Command(
        name = "run",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Run a case, without a display.",
            "Writes summary.json, diagnostics.csv and snapshots into a folder. Ctrl+C stops the run after the current"
                    + " step, with a checkpoint to resume from."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  whitney run examples/plasma-ball.wpic",
            "  whitney run examples/cyclotron.wpic --run first-turns",
            "  whitney run examples/cyclotron.wpic --set field=3e-3 --steps 1e4 --out strong",
            "  whitney run strong --resume --steps 2e4",
            "  mpirun -np 4 whitney run examples/plasma-ball-3d.wpic"
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    CaseOptions chosen = new CaseOptions();

    @Option(
            names = "--steps",
            paramLabel = "N",
            order = 3,
            converter = Arguments.Steps.class,
            description = "Make N steps instead of the run configuration's.")
    @Nullable
    Long steps;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 4,
            converter = Arguments.Threads.class,
            description = "Use N threads; the results do not depend on it. Default: one for each core, which the ranks"
                    + " under mpirun share out.")
    @Nullable
    Integer threads;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 5,
            description = "The folder for the results. Default: a new one beside the case, such as diode.run-1.")
    @Nullable
    Path out;

    @Option(
            names = "--overwrite",
            order = 6,
            description = "Replace an earlier run's results in DIR. Other files in it are kept.")
    boolean overwrite;

    @Option(
            names = "--resume",
            order = 7,
            description = "Go on from the newest checkpoint in DIR, or in the newest folder beside the case."
                    + " A run's folder may be given as the CASE.")
    boolean resume;

    @Option(
            names = "--wall-time",
            paramLabel = "TIME",
            order = 8,
            converter = Arguments.WallTime.class,
            description = "Stop with a checkpoint after this long, such as 90s, 45m, 12h, 2d or 11:30:00.")
    @Nullable
    Duration wallTime;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, InterruptedException {
        Instant began = Instant.now();
        if (resume && overwrite) {
            throw new InputException(
                    new Place("whitney run", 0),
                    "--resume keeps the earlier results, and --overwrite removes them. Give only one of the two.");
        }
        Launch launch = Launch.ofProcess();
        try (var signal = new StopSignal()) {
            if (launch.isAlone()) {
                return lead(Ranks.ALONE, signal, began);
            }
            Optional<MpiWorld> joined = MpiWorld.join(launch, terminal);
            if (joined.isEmpty()) {
                return ExitCode.FAILED;
            }
            try (MpiWorld world = joined.get()) {
                world.share(signal);
                return launch.leads() ? lead(world.ranks(), signal, began) : follow(world.ranks(), signal);
            }
        }
    }

    /** A refusal is told here, and not after the wait for other ranks. */
    private int lead(Ranks ranks, StopSignal signal, Instant began) throws InterruptedException {
        try {
            CaseFile file = loadCase();
            Destination destination = destination(Files.isDirectory(chosen.file));
            PreparedRun run = new Planner(SourceCatalog.installed(), ranks)
                    .prepare(file, options(), destination, new NullProgressMonitor());
            terminal.report(run.warnings());
            return carryOut(run, destination, signal, began);
        } catch (InputException refusal) {
            terminal.report(refusal.problems());
            return ExitCode.BAD_INPUT;
        }
    }

    /** The exit code of the launch is that of rank 0. */
    private int follow(Ranks ranks, StopSignal signal) {
        Follower.follow(ranks, () -> {
            PreparedRun run = new Planner(SourceCatalog.installed(), ranks).prepareToFollow(loadCase(), options());
            signal.arm();
            return run;
        });
        return ExitCode.DONE;
    }

    private CaseFile loadCase() throws InputException {
        return CaseFile.load(Files.isDirectory(chosen.file) ? keptCase() : chosen.file);
    }

    private RunOptions options() {
        return chosen.with(
                steps == null ? OptionalLong.empty() : OptionalLong.of(steps),
                threads == null ? OptionalInt.empty() : OptionalInt.of(threads));
    }

    private Path keptCase() throws InputException {
        Place place = Place.of(chosen.file);
        Path kept = new StoredRun(chosen.file)
                .keptCase()
                .orElseThrow(() -> new InputException(
                        place, "this is a folder, and no run has kept its case in it. Give a case file, *.wpic."));
        if (!resume && out == null) {
            throw new InputException(
                    place, "this is a run's folder. Go on with --resume, or repeat the run with --out DIR.");
        }
        return kept;
    }

    private Destination destination(boolean ofFolder) throws InputException {
        if (out != null) {
            return resume ? new Destination.Resumed(out) : new Destination.At(out, overwrite);
        }
        if (!resume) {
            return new Destination.Beside(chosen.file);
        }
        return ofFolder ? new Destination.Resumed(chosen.file) : Destination.Resumed.beside(chosen.file);
    }

    private int carryOut(PreparedRun run, Destination destination, StopSignal signal, Instant began)
            throws InputException, InterruptedException {
        var display = new ProgressDisplay(terminal, System::nanoTime);
        var job = new SimulationJob(run, destination, display);
        if (wallTime != null) {
            job.stopAfter(Duration.between(Instant.now(), began.plus(wallTime)));
        }
        signal.arm();
        try (var watcher = new StopWatcher(destination, signal::raise)) {
            display.whenStarted(watcher);
            job.schedule();
            signal.then(job::cancel);
            job.join();
            display.erase();
            if (job.getResult() != null && job.getResult().getException() != null) {
                return WhitneyCommand.fault(terminal, job.getResult().getException());
            }
            return conclude(job.outcome());
        }
    }

    private int conclude(Outcome outcome) throws InputException {
        return switch (outcome) {
            case Outcome.Refused refused -> throw new InputException(refused.problems());
            case Outcome.Canceled _ -> {
                terminal.err().println(RunReport.CANCELED);
                yield ExitCode.FAILED;
            }
            case Outcome.Ran(Path folder, RunSummary summary) -> {
                new RunReport(folder, summary).lines().forEach(terminal.err()::println);
                yield switch (summary.outcome().status()) {
                    case FINISHED -> ExitCode.DONE;
                    case STOPPED -> ExitCode.OUT_OF_TIME;
                    case FAILED, RUNNING -> ExitCode.FAILED;
                };
            }
        };
    }
}
