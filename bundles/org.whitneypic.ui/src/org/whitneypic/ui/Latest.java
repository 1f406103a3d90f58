package org.whitneypic.ui;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/**
 * Does a widget's slow work in the background, one request at a time, and hands each result to the UI thread. A request
 * that is still waiting gives way to a newer one. Use it from the UI thread.
 *
 * @param <Q> a request
 * @param <R> its result
 */
public final class Latest<Q, R> {
    private final Widget owner;
    private final Display display;
    private final Consumer<R> receiver;
    private final Job job;
    private final AtomicReference<@Nullable Q> handed = new AtomicReference<>();
    private @Nullable Q waiting;
    private boolean busy;

    /** Results stop coming when the owner is disposed. */
    public Latest(Widget owner, String name, Function<Q, R> work, Consumer<R> receiver) {
        this.owner = owner;
        this.receiver = receiver;
        display = owner.getDisplay();
        job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Q request = handed.getAndSet(null);
                R result = null;
                try {
                    result = request == null ? null : work.apply(request);
                } finally {
                    deliver(result);
                }
                return Status.OK_STATUS;
            }
        };
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
    }

    public void submit(Q request) {
        waiting = request;
        startNext();
    }

    /** Whether the newest request's result has arrived. */
    public boolean isIdle() {
        return !busy;
    }

    private void startNext() {
        if (!busy && waiting != null) {
            busy = true;
            handed.set(waiting);
            waiting = null;
            job.schedule();
        }
    }

    private void deliver(@Nullable R result) {
        Displays.later(display, () -> {
            if (!owner.isDisposed()) {
                busy = false;
                startNext();
                if (result != null) {
                    receiver.accept(result);
                }
            }
        });
    }
}
