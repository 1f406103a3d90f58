package org.whitneypic.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.RunReport;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.sweep.Analysis;
import org.whitneypic.sweep.PointStatus;
import org.whitneypic.sweep.Result;
import org.whitneypic.sweep.Sweep;
import org.whitneypic.sweep.SweepFolder;
import org.whitneypic.sweep.SweepJob;
import org.whitneypic.sweep.SweepListener;
import org.whitneypic.sweep.SweepOutcome;
import org.whitneypic.sweep.SweepTask;
import org.whitneypic.sweep.Variation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code whitney sweep}. */
@Command(
        name = "sweep",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Run a case for many values of its variables.",
            "Collects sweep.csv and sweep.png in a folder. Finished points are skipped and stopped ones resumed, so"
                    + " a sweep can be repeated or extended. Its folder may be given as the CASE."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  whitney sweep examples/planar-diode.wpic --vary voltage=250:4000:5:log \\",
            "      --result rate:anode.charge",
            "  whitney sweep examples/planar-diode.sweep --result mean:middle.ex",
            "  whitney sweep diode.wpic --vary voltage=100:900:9 --vary gap=0.01,0.02 --slurm",
            "  whitney sweep diode.sweep --collect"
        })
final class SweepCommand implements Callable<Integer> {
    private static final Place HERE = new Place("whitney sweep", 0);

    private final Terminal terminal;

    @Mixin
    CaseOptions chosen = new CaseOptions();

    @Option(
            names = "--vary",
            paramLabel = "NAME=VALUES",
            order = 0,
            converter = SweepArguments.Variations.class,
            description = "A variable's values: a list such as 1,2,5, or a range, FROM:TO:COUNT or FROM:TO:COUNT:log."
                    + " Repeat it to run every combination.")
    List<Variation> variations = new ArrayList<>();

    @Option(
            names = "--steps",
            paramLabel = "N",
            order = 3,
            converter = Arguments.Steps.class,
            description = "Make N steps at each point instead of the run configuration's.")
    @Nullable
    Long steps;

    @Option(
            names = "--result",
            paramLabel = "RESULT",
            order = 4,
            converter = SweepArguments.Results.class,
            description = "last:COLUMN, mean:COLUMN or rate:COLUMN of the diagnostics. May be repeated; the first is"
                    + " plotted. Default: all last values.")
    List<Result> results = new ArrayList<>();

    @Option(
            names = "--tail",
            paramLabel = "SHARE",
            order = 5,
            converter = SweepArguments.Tail.class,
            description = "The last part of each run, over which means and rates are taken. Default: 0.5.")
    @Nullable
    Double tail;

    @Option(
            names = "--axes",
            paramLabel = "SCALE",
            order = 6,
            converter = SweepArguments.Scales.class,
            description = "auto, linear or log. On log axes a power law is fitted. Default: auto.")
    Analysis.@Nullable Axes axes;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            order = 7,
            converter = Arguments.Threads.class,
            description = "Run N points at once. Default: as many as there are cores and memory for.")
    @Nullable
    Integer jobs;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 8,
            converter = Arguments.Threads.class,
            description = "Use N threads for each point. Default: its share of the cores; 1 with --slurm.")
    @Nullable
    Integer threads;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 9,
            description = "The sweep's folder. Default: beside the case, such as diode.sweep.")
    @Nullable
    Path out;

    @Option(
            names = "--overwrite",
            order = 10,
            description = "Run afresh the points whose case has changed since they ran.")
    boolean overwrite;

    @Option(
            names = "--slurm",
            order = 11,
            description = "Run nothing, and write a job array script for the points that are left.")
    boolean slurm;

    @Option(names = "--collect", order = 12, description = "Run nothing, and make the table and the plot.")
    boolean collect;

    @Option(
            names = "--point",
            paramLabel = "N",
            order = 13,
            description = "Run only point N of the folder's sweep, as a task of the job array does.")
    @Nullable
    Integer point;

    SweepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, InterruptedException {
        SweepTask task = task();
        boolean ofFolder = Files.isDirectory(chosen.file);
        SweepFolder given = ofFolder ? new SweepFolder(chosen.file) : SweepFolder.beside(chosen.file);
        SweepFolder folder = out == null ? given : new SweepFolder(out);
        Sweep base = new Sweep(chosen.file, RunOptions.DEFAULT, List.of(), Analysis.DEFAULT);
        if (ofFolder) {
            base = given.read();
        } else if (variations.isEmpty() && folder.exists()) {
            Sweep stored = folder.read();
            base = new Sweep(chosen.file, stored.options(), stored.variations(), stored.analysis());
        } else if (!Files.exists(chosen.file)) {
            throw new InputException(Place.of(chosen.file), "there is no such case, and no such sweep's folder.");
        }
        return carryOut(amended(base), folder, task);
    }

    private SweepTask task() throws InputException {
        if (Stream.of(slurm, collect, point != null).filter(given -> given).count() > 1) {
            throw new InputException(HERE, "give only one of --slurm, --collect and --point.");
        }
        if (overwrite && (collect || point != null)) {
            throw new InputException(HERE, "--overwrite goes with neither --collect nor --point. Leave it out.");
        }
        OptionalInt atOnce = jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs);
        OptionalInt each = threads == null ? OptionalInt.empty() : OptionalInt.of(threads);
        if (point != null) {
            return new SweepTask.One(point, each);
        }
        if (collect) {
            return new SweepTask.Collect();
        }
        return slurm ? new SweepTask.Script(atOnce, each, overwrite) : new SweepTask.Run(atOnce, each, overwrite);
    }

    /** Each option that is given takes the place of the sweep's own. */
    private Sweep amended(Sweep base) {
        Map<String, Formula> settings = new LinkedHashMap<>(base.options().variables());
        variations.forEach(variation -> settings.remove(variation.name()));
        settings.putAll(CaseOptions.variables(chosen.settings));
        return new Sweep(
                base.caseFile(),
                new RunOptions(
                        Optional.ofNullable(chosen.run).or(base.options()::run),
                        steps == null ? base.options().steps() : OptionalLong.of(steps),
                        OptionalInt.empty(),
                        settings),
                variations.isEmpty() ? base.variations() : variations,
                new Analysis(
                        results.isEmpty() ? base.analysis().results() : results,
                        tail == null ? base.analysis().tail() : tail,
                        axes == null ? base.analysis().axes() : axes));
    }

    private int carryOut(Sweep sweep, SweepFolder folder, SweepTask task) throws InputException, InterruptedException {
        var display = new ProgressDisplay(terminal, System::nanoTime);
        var job = new SweepJob(sweep, folder, task, SourceCatalog.installed(), new SweepListener() {
            @Override
            public void log(String line) {
                display.log(line);
            }

            @Override
            public void progressed(double fraction, String text) {
                display.show(fraction, text, Sweep.MOST_POINTS);
            }
        });
        try (StopSignal signal = StopSignal.watch()) {
            job.schedule();
            signal.then(job::cancel);
            job.join();
            display.erase();
            Throwable fault = job.getResult() == null ? null : job.getResult().getException();
            return fault == null ? conclude(job.outcome(), task) : WhitneyCommand.fault(terminal, fault);
        }
    }

    private int conclude(SweepOutcome outcome, SweepTask task) throws InputException {
        return switch (outcome) {
            case SweepOutcome.Refused refused -> throw new InputException(refused.problems());
            case SweepOutcome.Canceled _ -> {
                terminal.err().println(RunReport.CANCELED);
                yield ExitCode.FAILED;
            }
            case SweepOutcome.Done done -> {
                done.lines().forEach(terminal.err()::println);
                if (task instanceof SweepTask.Script
                        || done.count(PointStatus.FINISHED) == done.rows().size()) {
                    yield ExitCode.DONE;
                }
                yield done.count(PointStatus.FAILED) > 0 ? ExitCode.FAILED : ExitCode.OUT_OF_TIME;
            }
        };
    }
}
