package org.whitneypic.sweep;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** One pass through a task: sees what is left to do, does it or hands it to Slurm, and collects. */
record SweepExecution(
        Sweep sweep, SweepFolder folder, SourceCatalog catalog, SweepListener listener, IProgressMonitor stop) {
    SweepOutcome carryOut(SweepTask task) throws InputException, InterruptedException {
        Optional<String> objection = sweep.objection();
        if (objection.isPresent()) {
            throw new InputException(Place.of(sweep.caseFile()), objection.get());
        }
        folder.check();
        return switch (task) {
            case SweepTask.Run run -> run(run, load());
            case SweepTask.Script script -> script(script, load());
            case SweepTask.Collect _ -> collect();
            case SweepTask.One one -> one(one, load());
        };
    }

    private SweptCase load() throws InputException {
        var swept = new SweptCase(sweep);
        swept.checkNames();
        return swept;
    }

    private SweepOutcome run(SweepTask.Run task, SweptCase swept) throws InputException, InterruptedException {
        Survey survey = survey(swept, sweep.points(), task.overwrite());
        Map<Integer, PointFolder.State> failures = Map.of();
        if (!survey.left().isEmpty()) {
            long bytes = new Preflight(sweep, swept, catalog, stop).check(true);
            begin(survey);
            Runtime machine = Runtime.getRuntime();
            Share share =
                    Share.of(task, survey.left().size(), bytes, machine.availableProcessors(), machine.maxMemory());
            listener.log("Running " + survey.left().size() + " of "
                    + SweepReport.points(sweep.points().size()) + ", " + share.jobs() + " at a time, on "
                    + share.threads() + (share.threads() == 1 ? " thread" : " threads") + " each, in " + folder.path());
            failures = new PointRunner(sweep, swept, survey.left(), listener, stop)
                    .run(catalog, share.jobs(), share.threads());
        }
        return new Harvest(sweep, folder, Optional.of(swept), failures).publish();
    }

    private SweepOutcome script(SweepTask.Script task, SweptCase swept) throws InputException {
        Survey survey = survey(swept, sweep.points(), task.overwrite());
        var harvest = new Harvest(sweep, folder, Optional.of(swept), Map.of());
        if (survey.left().isEmpty()) {
            listener.log("No point is left to run, so no script is written.");
            return harvest.publish();
        }
        long bytes = new Preflight(sweep, swept, catalog, stop).check(false);
        begin(survey);
        var script = new SlurmScript(
                sweep,
                folder,
                task,
                survey.left().stream().map(each -> each.point().number()).toList(),
                bytes);
        SweepFolder.write(folder.script(), script.text());
        return new SweepOutcome.Done(folder, harvest.rows(sweep.points()), script.advice(), Optional.empty());
    }

    private SweepOutcome collect() throws InputException {
        folder.requireSweep();
        if (Files.exists(sweep.caseFile())) {
            return new Harvest(sweep, folder, Optional.of(load()), Map.of()).publish();
        }
        listener.log(Problem.warning(
                        Place.of(sweep.caseFile()),
                        "the case is not there, so the points are collected without a check against it.")
                .toString());
        return new Harvest(sweep, folder, Optional.empty(), Map.of()).publish();
    }

    private SweepOutcome one(SweepTask.One task, SweptCase swept) throws InputException, InterruptedException {
        folder.requireSweep();
        List<Point> all = sweep.points();
        if (task.number() < 1 || task.number() > all.size()) {
            throw new InputException(
                    Place.of(folder.path()),
                    "there is no point " + task.number() + ". This sweep's points are 1 to " + all.size() + ".");
        }
        List<Point> chosen = List.of(all.get(task.number() - 1));
        int threads = task.threads().orElse(Runtime.getRuntime().availableProcessors());
        var runner = new PointRunner(sweep, swept, survey(swept, chosen, false).left(), listener, stop);
        List<Row> rows = new Harvest(sweep, folder, Optional.of(swept), runner.run(catalog, 1, threads)).rows(chosen);
        String line = "Point " + task.number() + " (" + chosen.getFirst().label() + "): "
                + rows.getFirst().status().word();
        return new SweepOutcome.Done(folder, rows, List.of(line), Optional.empty());
    }

    /** The points that are still to run, and those among them whose results must go first. */
    private record Survey(List<PointFolder> left, List<PointFolder> outdated) {}

    private Survey survey(SweptCase swept, List<Point> points, boolean overwrite) throws InputException {
        var survey = new Survey(new ArrayList<>(), new ArrayList<>());
        for (Point point : points) {
            checkStop();
            var place = new PointFolder(folder, point);
            PointFolder.State state = place.state(Optional.of(swept));
            if (state.status() == PointStatus.OUTDATED) {
                if (!overwrite) {
                    throw new InputException(
                            Place.of(folder.path()),
                            "the results for " + point.label() + " are outdated: " + state.message()
                                    + ". Undo the change, choose another folder with --out, or"
                                    + " run all outdated points afresh with --overwrite.");
                }
                survey.outdated().add(place);
            }
            if (state.status() != PointStatus.FINISHED && state.status() != PointStatus.RUNNING) {
                survey.left().add(place);
            } else {
                listener.ended(point, state.status());
            }
        }
        return survey;
    }

    private void begin(Survey survey) throws InputException {
        checkStop();
        folder.store(sweep);
        for (PointFolder outdated : survey.outdated()) {
            outdated.discard();
        }
    }

    private void checkStop() {
        if (stop.isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
