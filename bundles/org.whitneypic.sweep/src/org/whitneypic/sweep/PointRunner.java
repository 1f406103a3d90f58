package org.whitneypic.sweep;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunStatus;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.Progress;
import org.whitneypic.simulation.RunListener;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.SimulationJob;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** Runs points, some at a time, each as a {@link SimulationJob}. One that fails leaves the others alone. */
final class PointRunner {
    private static final long POLL_MILLIS = 100;

    private final Sweep sweep;
    private final SweptCase swept;
    private final SweepListener listener;
    private final IProgressMonitor stop;
    private final List<PointFolder> points;
    private final Map<Integer, Double> underWay = new HashMap<>();
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();
    private final Map<Integer, PointFolder.State> failures = new ConcurrentHashMap<>();
    private int ended;

    /** All points share the monitor, which must therefore do nothing but tell whether it is cancelled. */
    PointRunner(Sweep sweep, SweptCase swept, List<PointFolder> points, SweepListener listener, IProgressMonitor stop) {
        this.sweep = sweep;
        this.swept = swept;
        this.points = List.copyOf(points);
        this.listener = listener;
        this.stop = stop;
    }

    /** Runs the points, and gives those that failed by number: on a full disk their folders cannot tell. */
    Map<Integer, PointFolder.State> run(SourceCatalog catalog, int jobs, int threads) throws InterruptedException {
        Queue<PointFolder> queue = new ConcurrentLinkedQueue<>(points);
        Callable<Boolean> worker = () -> {
            var planner = new Planner(catalog);
            for (PointFolder next = queue.poll(); next != null && !stop.isCanceled(); next = queue.poll()) {
                end(next.point(), carryOut(next, planner, threads));
            }
            return true;
        };
        try (ExecutorService pool = Executors.newFixedThreadPool(
                jobs, Thread.ofPlatform().name("Whitney sweep ", 1).factory())) {
            for (Future<Boolean> each : pool.invokeAll(Collections.nCopies(jobs, worker))) {
                each.get();
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException("a sweep's worker ended", e.getCause());
        }
        return failures;
    }

    private PointFolder.State carryOut(PointFolder folder, Planner planner, int threads) throws InterruptedException {
        // Another process may have taken the point since the sweep began.
        PointFolder.State before = folder.state(Optional.of(swept));
        if (Set.of(PointStatus.FINISHED, PointStatus.RUNNING, PointStatus.OUTDATED)
                .contains(before.status())) {
            return before;
        }
        try {
            Destination destination = folder.begin(swept);
            RunOptions options = sweep.optionsOf(folder.point(), OptionalInt.of(threads));
            PreparedRun run = planner.prepare(swept.copy(), options, destination, stop);
            run.warnings().stream().map(Problem::toString).filter(warnings::add).forEach(listener::log);
            return switch (await(new SimulationJob(run, destination, follower(folder.point())))) {
                case Outcome.Refused(List<Problem> problems) -> refused(folder, problems);
                case Outcome.Ran ran
                when ran.summary().outcome().status() == RunStatus.FAILED ->
                    new PointFolder.State(
                            PointStatus.FAILED,
                            ran.summary().outcome().message().orElse(""));
                case Outcome.Ran _, Outcome.Canceled _ -> folder.state(Optional.of(swept));
            };
        } catch (InputException e) {
            return refused(folder, e.problems());
        } catch (OperationCanceledException e) {
            return folder.state(Optional.of(swept));
        }
    }

    private Outcome await(SimulationJob job) throws InterruptedException {
        job.schedule();
        while (!job.join(POLL_MILLIS, null)) {
            if (stop.isCanceled()) {
                job.cancel();
            }
        }
        return job.outcome();
    }

    private PointFolder.State refused(PointFolder folder, List<Problem> problems) {
        String cause = PointFolder.cause(problems);
        try {
            if (folder.run().isLive()) {
                return new PointFolder.State(PointStatus.RUNNING);
            }
            folder.refuse(cause);
        } catch (InputException e) {
            listener.log(PointFolder.cause(e.problems()));
        }
        return new PointFolder.State(PointStatus.FAILED, cause);
    }

    private RunListener follower(Point point) {
        return new RunListener() {
            @Override
            public void log(String line) {
                if (points.size() == 1) {
                    listener.log(line);
                }
            }

            @Override
            public void started(Path folder) {
                listener.started(point, folder);
            }

            @Override
            public void progressed(Progress progress) {
                advance(point, progress.fraction());
            }
        };
    }

    private synchronized void advance(Point point, double fraction) {
        underWay.put(point.number(), fraction);
        report();
    }

    private synchronized void end(Point point, PointFolder.State state) {
        underWay.remove(point.number());
        ended++;
        if (state.status() == PointStatus.FAILED) {
            failures.put(point.number(), state);
        }
        listener.log("[" + ended + "/" + points.size() + "] " + point.label() + ": "
                + state.status().word() + (state.message().isEmpty() ? "" : ": " + state.message()));
        listener.ended(point, state.status());
        report();
    }

    private void report() {
        double done = ended
                + underWay.values().stream().mapToDouble(Double::doubleValue).sum();
        listener.progressed(done / points.size(), ended + " of " + SweepReport.points(points.size()) + " done");
    }
}
