package org.whitneypic.launch.sweep;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.Ui;
import org.whitneypic.launch.commands.ClosingGuard;
import org.whitneypic.launch.config.Wording;
import org.whitneypic.launch.console.RunConsole;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.sweep.Point;
import org.whitneypic.sweep.PointStatus;
import org.whitneypic.sweep.Row;
import org.whitneypic.sweep.Sweep;
import org.whitneypic.sweep.SweepCommandLine;
import org.whitneypic.sweep.SweepFolder;
import org.whitneypic.sweep.SweepJob;
import org.whitneypic.sweep.SweepListener;
import org.whitneypic.sweep.SweepOutcome;
import org.whitneypic.sweep.SweepTask;

/** One job on a sweep's folder, and what is known of the points so far. Thread-safe. */
public final class SweepSession {
    private static final int MOST_KEPT = 20;
    private static final List<SweepSession> ALL = new CopyOnWriteArrayList<>();
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

    private final Sweep sweep;
    private final SweepFolder folder;
    private final SweepTask task;
    private final SweepJob job;
    private final Map<Integer, Row> rows = new ConcurrentSkipListMap<>();
    private final RunConsole console;
    private volatile Optional<SweepOutcome> outcome = Optional.empty();
    private volatile double fraction;
    private volatile String progress = "Checking the points…";

    private SweepSession(Sweep sweep, SweepFolder folder, SweepTask task) {
        this.sweep = sweep;
        this.folder = folder;
        this.task = task;
        sweep.points().forEach(point -> mark(point, PointStatus.WAITING));
        console = RunConsole.open(name(), SweepCommandLine.of(sweep, folder, task));
        job = new SweepJob(sweep, folder, task, SourceCatalog.installed(), new Follower());
    }

    /**
     * Starts a job, and shows it in the Sweep view in place of any earlier one on its folder.
     *
     * @param refused is told why the task could not be carried out
     * @throws InputException if this workbench has a job going on the folder
     */
    public static synchronized void start(
            Sweep sweep, SweepFolder folder, SweepTask task, Consumer<List<Problem>> refused) throws InputException {
        Optional<SweepSession> earlier = on(folder);
        if (earlier.filter(SweepSession::isGoing).isPresent()) {
            throw new InputException(
                    Place.of(folder.path()),
                    "a sweep is going in this folder. Stop it in the Sweep view, or choose another folder.");
        }
        ClosingGuard.install();
        var session = new SweepSession(sweep, folder, task);
        earlier.ifPresent(ALL::remove);
        ALL.addFirst(session);
        ALL.removeAll(
                all().stream().skip(MOST_KEPT).filter(each -> !each.isGoing()).toList());
        session.job.addJobChangeListener(IJobChangeListener.onDone(event -> session.conclude(refused)));
        session.job.schedule();
        Ui.onPage(page -> SweepView.show(page, session));
    }

    /** Newest first. */
    public static List<SweepSession> all() {
        return List.copyOf(ALL);
    }

    static Optional<SweepSession> on(SweepFolder folder) {
        return ALL.stream().filter(each -> each.folder.equals(folder)).findFirst();
    }

    /** Who is told, on any thread, when a session has changed. */
    static ListenerList<Runnable> listeners() {
        return LISTENERS;
    }

    /** That of its folder. */
    public String name() {
        return String.valueOf(folder.path().getFileName());
    }

    public boolean isGoing() {
        return outcome.isEmpty();
    }

    Sweep sweep() {
        return sweep;
    }

    SweepFolder folder() {
        return folder;
    }

    SweepTask task() {
        return task;
    }

    List<Row> rows() {
        return List.copyOf(rows.values());
    }

    double fraction() {
        return fraction;
    }

    /** Points that are going end with a checkpoint. */
    void stop() {
        progress = "Stopping…";
        job.cancel();
        fire();
    }

    /** How far it is, or how it ended, in a few words. */
    String standing() {
        if (!(outcome.orElse(null) instanceof SweepOutcome.Done done)) {
            return report().getFirst();
        }
        String counts = Arrays.stream(PointStatus.values())
                .filter(status -> done.count(status) > 0)
                .map(status -> done.count(status) + " " + status.word())
                .collect(Collectors.joining(", "));
        return task instanceof SweepTask.Script
                        && done.count(PointStatus.FINISHED) < done.rows().size()
                ? counts + ". The script is " + folder.script().getFileName() + "; the Console says how to submit it."
                : counts;
    }

    private List<String> report() {
        return outcome.map(end -> switch (end) {
                    case SweepOutcome.Done done -> done.lines();
                    case SweepOutcome.Refused refused ->
                        refused.problems().stream().map(Wording::of).toList();
                    case SweepOutcome.Canceled _ -> List.of("Stopped before the first point.");
                })
                .orElse(List.of(progress));
    }

    /** The plot, or why there is none. */
    Chart chart() {
        if (outcome.orElse(null) instanceof SweepOutcome.Done done
                && done.plot().isPresent()) {
            return done.plot().get();
        }
        if (isGoing()) {
            return new Chart.Missing("The plot appears when the sweep has ended.");
        }
        if (rows.isEmpty()) {
            return new Chart.Missing("");
        }
        if (task instanceof SweepTask.Script) {
            return new Chart.Missing("Submit the script, and press Collect when points have finished.");
        }
        return new Chart.Missing(
                sweep.analysis().results().isEmpty()
                        ? "Choose a result to plot under Run > Sweep…. Finished points are not run again."
                        : "No finished point has a result to plot.");
    }

    private void conclude(Consumer<List<Problem>> refused) {
        SweepOutcome end = job.outcome();
        if (end instanceof SweepOutcome.Done done) {
            done.rows().forEach(row -> rows.put(row.point().number(), row));
        } else {
            rows.clear();
        }
        outcome = Optional.of(end);
        report().forEach(end instanceof SweepOutcome.Refused ? console::warn : console::log);
        console.end();
        CaseFiles.refresh(folder.path());
        fire();
        if (end instanceof SweepOutcome.Refused(List<Problem> problems)) {
            refused.accept(problems);
        }
    }

    private void mark(Point point, PointStatus status) {
        rows.put(point.number(), new Row(point, status, "", Map.of(), Map.of()));
    }

    private static void fire() {
        LISTENERS.forEach(Runnable::run);
    }

    /** Hears from the job. */
    private final class Follower implements SweepListener {
        @Override
        public void log(String line) {
            console.log(line);
        }

        @Override
        public void started(Point point, Path made) {
            ended(point, PointStatus.RUNNING);
        }

        @Override
        public void ended(Point point, PointStatus status) {
            mark(point, status);
            fire();
        }

        @Override
        public void progressed(double done, String text) {
            fraction = done;
            progress = text;
            fire();
        }
    }
}
