package org.whitneypic.views.diagnostics;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.results.Frame;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.Runs;
import org.whitneypic.runs.RunsListener;

/** Keeps one chart of one run up to date in the background, from its creation until it is closed. */
final class ChartFeed implements AutoCloseable {
    private static final long PROMPT_MILLIS = 40;
    private static final long SHORTEST_PAUSE_MILLIS = 500;
    private static final long LONGEST_PAUSE_MILLIS = 2000;

    /** While a run steps, an update is followed by a pause this many times as long as it took. */
    private static final int PAUSE_PER_UPDATE = 40;

    /**
     * What to show.
     *
     * @param frame the stored instant that the views show, unless they follow the latest
     */
    record Update(Chart chart, Optional<Frame> frame) {}

    private final Run run;
    private final Choice choice;
    private final Executor ui;
    private final Consumer<Update> receiver;
    private final RunsListener listener = this::changed;
    private final Job job = Job.createSystem("Updating a chart", _ -> {
        compute();
    });
    private final Run.@Nullable Watch watch;
    private volatile Optional<Frame> frame = Optional.empty();
    private volatile long pauseMillis = SHORTEST_PAUSE_MILLIS;
    private volatile boolean closed;

    /** The receiver is called through the executor, and not after {@link #close()} on that thread. */
    ChartFeed(Run run, Choice choice, Executor ui, Consumer<Update> receiver) {
        this.run = run;
        this.choice = choice;
        this.ui = ui;
        this.receiver = receiver;
        Runs.shared().addListener(listener);
        // A watch makes the engine copy its fields and particles, which only two charts need.
        watch = choice.kind().showsParticles() || run.controls().isEmpty() ? run.watch() : null;
        job.setPriority(Job.DECORATE);
        job.schedule();
    }

    private void changed(Run changed, Change change) {
        if (!changed.equals(run)) {
            return;
        }
        boolean particles = choice.kind().showsParticles();
        boolean stepping = run.state() == RunState.RUNNING;
        Optional<Frame> shown = run.shownFrame();
        boolean scrubbed = change == Change.PICTURE && (!shown.equals(frame) || (particles && shown.isPresent()));
        boolean news = particles ? change == Change.PICTURE : change == Change.HISTORY;
        if (scrubbed || !stepping) {
            job.schedule(PROMPT_MILLIS);
            job.wakeUp();
        } else if (news) {
            job.schedule(pauseMillis);
        }
    }

    private void compute() {
        if (closed) {
            return;
        }
        long began = System.nanoTime();
        frame = run.shownFrame();
        var update = new Update(choice.chart(run), frame);
        ui.execute(() -> {
            if (!closed) {
                receiver.accept(update);
                long millis = (System.nanoTime() - began) / 1_000_000;
                pauseMillis = Math.clamp(PAUSE_PER_UPDATE * millis, SHORTEST_PAUSE_MILLIS, LONGEST_PAUSE_MILLIS);
            }
        });
    }

    @Override
    public void close() {
        closed = true;
        Runs.shared().removeListener(listener);
        job.cancel();
        if (watch != null) {
            watch.close();
        }
    }
}
