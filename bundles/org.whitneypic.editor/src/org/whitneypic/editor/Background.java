package org.whitneypic.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.review.Reviewer;
import org.whitneypic.editor.review.Stamps;
import org.whitneypic.editor.review.Verdict;
import org.whitneypic.editor.session.StoredCase;
import org.whitneypic.ui.Displays;

/** An open case's work off the UI thread: its reviews, and the watch on its files. Call it on the UI thread. */
final class Background {

    private static final long TYPING_MILLIS = 150;
    private static final long WATCH_MILLIS = 700;

    private final Display display;
    private final StoredCase stored;
    private final Reviewer reviewer;
    private final Consumer<Verdict> reviewed;
    private final Runnable fileChanged;
    private final Job reviewJob = Job.createSystem("Checking the case", this::review);
    private final Job watchJob = Job.createSystem("Watching the case's files", this::watch);
    private Optional<String> run = Optional.empty();
    private volatile @Nullable Request request;
    private volatile Stamps inputs = Stamps.NONE;
    private volatile boolean stopped;

    /** Both callbacks come on the UI thread; a verdict only if the text is still the one that it is for. */
    Background(
            Display display, StoredCase stored, Reviewer reviewer, Consumer<Verdict> reviewed, Runnable fileChanged) {
        this.display = display;
        this.stored = stored;
        this.reviewer = reviewer;
        this.reviewed = reviewed;
        this.fileChanged = fileChanged;
        watchJob.schedule(WATCH_MILLIS);
    }

    /** Reviews the present text after a pause, in place of any review that is waiting or under way. */
    void requestReview() {
        request = new Request(stored.session().document().get(), stored.path(), run);
        inputs = Stamps.NONE;
        reviewJob.cancel();
        reviewJob.schedule(TYPING_MILLIS);
    }

    /** Makes the estimates those of another run. */
    void estimate(Optional<String> chosen) {
        if (!run.equals(chosen)) {
            run = chosen;
            requestReview();
        }
    }

    void stop() {
        stopped = true;
        reviewJob.cancel();
        watchJob.cancel();
    }

    private void review(IProgressMonitor monitor) {
        Request asked = request;
        if (asked == null) {
            return;
        }
        Verdict verdict = reviewer.review(asked.text, asked.path, asked.run, monitor);
        onDisplay(() -> {
            stored.session().catchUp();
            if (asked.equals(request)) {
                inputs = verdict.inputs();
                reviewed.accept(verdict);
            }
        });
    }

    private void watch(IProgressMonitor monitor) {
        if (stored.isStale()) {
            onDisplay(fileChanged);
        }
        if (inputs.areStale()) {
            onDisplay(this::requestReview);
        }
        if (!stopped && !monitor.isCanceled()) {
            watchJob.schedule(WATCH_MILLIS);
        }
    }

    /** Runs later on the UI thread, unless the editor has closed by then. Any thread may call it. */
    void onDisplay(Runnable work) {
        Displays.later(display, () -> {
            if (!stopped) {
                work.run();
            }
        });
    }

    private record Request(String text, Path path, Optional<String> run) {}
}
