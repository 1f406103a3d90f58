package org.whitneypic.views.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.results.Frame;
import org.whitneypic.runs.ChartChoice;
import org.whitneypic.runs.Picture;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.ui.Latest;

/** Works out a chart in the background: at once for what the user does, and with pauses while a run steps. */
final class ChartFeed {
    private static final long SHORTEST_PAUSE_MILLIS = 500;
    private static final long LONGEST_PAUSE_MILLIS = 2000;

    /** An update is followed by a pause this many times as long as it took. */
    private static final int PAUSE_PER_UPDATE = 40;

    /**
     * What to show.
     *
     * @param frame the stored instant that the views show, unless they follow the latest
     */
    record Update(Chart chart, Optional<Frame> frame) {}

    /** The chosen run is the first. */
    private record Subject(List<Run> runs, ChartChoice choice) {
        Run run() {
            return runs.getFirst();
        }
    }

    /** Where the user has put the time slider, and the step that the run has loaded for it. */
    private record Position(Optional<Frame> frame, Optional<Long> loaded) {
        static Position of(Run run) {
            Optional<Frame> frame = run.shownFrame();
            return new Position(frame, frame.flatMap(_ -> run.picture()).map(Picture::step));
        }
    }

    private record Result(Subject subject, Update update, long nanos) {}

    private final Control owner;
    private final BooleanSupplier visible;
    private final Latest<Subject, Result> worker;
    private final Runnable timer = this::submit;
    private Optional<Subject> subject = Optional.empty();
    private Optional<Position> position = Optional.empty();
    private long pauseMillis = SHORTEST_PAUSE_MILLIS;
    private boolean due;

    ChartFeed(Control owner, BooleanSupplier visible, Consumer<Update> receiver) {
        this.owner = owner;
        this.visible = visible;
        worker = new Latest<>(owner, "Updating a chart", ChartFeed::compute, result -> {
            if (subject.equals(Optional.of(result.subject()))) {
                long began = System.nanoTime();
                receiver.accept(result.update());
                long millis = (result.nanos() + System.nanoTime() - began) / 1_000_000;
                pauseMillis = Math.clamp(PAUSE_PER_UPDATE * millis, SHORTEST_PAUSE_MILLIS, LONGEST_PAUSE_MILLIS);
            }
        });
        owner.addDisposeListener(_ -> owner.getDisplay().timerExec(-1, timer));
    }

    /** Says what to show, or that its runs have news. */
    void follow(List<Run> runs, ChartChoice choice) {
        Optional<Subject> next = runs.isEmpty() ? Optional.empty() : Optional.of(new Subject(runs, choice));
        boolean routine = next.equals(subject)
                && next.map(Subject::run).map(Position::of).equals(position)
                && runs.stream().anyMatch(each -> each.state() == RunState.RUNNING);
        subject = next;
        if (!routine) {
            submit();
        } else if (!due) {
            due = true;
            owner.getDisplay().timerExec((int) pauseMillis, timer);
        }
    }

    private void submit() {
        due = false;
        owner.getDisplay().timerExec(-1, timer);
        position = subject.map(Subject::run).map(Position::of);
        subject.filter(_ -> visible.getAsBoolean()).ifPresent(worker::submit);
    }

    private static Result compute(Subject subject) {
        long began = System.nanoTime();
        var update = new Update(
                RunCharts.of(subject.runs(), subject.choice()), subject.run().shownFrame());
        return new Result(subject, update, System.nanoTime() - began);
    }
}
