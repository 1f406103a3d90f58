package org.whitneypic.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.RunSummary;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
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
                    + " step, with a last snapshot."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  whitney run examples/plasma-ball.wpic",
            "  whitney run examples/cyclotron.wpic --run first-turns",
            "  whitney run examples/cyclotron.wpic --set field=3e-3 --steps 1e4 --out strong"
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
            description = "Use N threads; the results do not depend on it. Default: one for each core.")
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

    @Option(names = "--resume", hidden = true)
    boolean resume;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, InterruptedException {
        if (resume) {
            terminal.err()
                    .println("whitney run: --resume is not in this version, which writes no checkpoints."
                            + " Run the case from its start, with --overwrite or into another folder.");
            return ExitCode.BAD_INPUT;
        }
        CaseFile file = CaseFile.load(chosen.file);
        Destination destination =
                out == null ? new Destination.Beside(chosen.file) : new Destination.At(out, overwrite);
        destination.check();
        RunOptions options = chosen.with(
                steps == null ? OptionalLong.empty() : OptionalLong.of(steps),
                threads == null ? OptionalInt.empty() : OptionalInt.of(threads));
        PreparedRun run = new Planner(SourceCatalog.installed()).prepare(file, options, new NullProgressMonitor());
        terminal.report(run.warnings());
        return carryOut(run, destination);
    }

    private int carryOut(PreparedRun run, Destination destination) throws InputException, InterruptedException {
        var display = new ProgressDisplay(terminal, System::nanoTime);
        var job = new SimulationJob(run, destination, display);
        try (StopSignal signal = StopSignal.watch()) {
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
                yield summary.outcome().status() == RunStatus.FINISHED ? ExitCode.DONE : ExitCode.FAILED;
            }
        };
    }
}
