package org.whitneypic.views;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.runs.RunsListener;

/** Watches the chosen run for a view, but only while that view is visible. */
public final class ChosenRun {
    private final Control control;
    private final Runnable changed;
    private final AtomicBoolean pending = new AtomicBoolean();
    private Optional<Run> run = Optional.empty();
    private Optional<Run.Watch> watch = Optional.empty();
    private Runnable hidden = () -> {};
    private volatile boolean visible = true;

    /**
     * Starts watching, until the control is disposed.
     *
     * @param changes those that matter to the view, besides the choice of another run
     * @param changed is called soon, and then after each burst of changes, on the UI thread
     */
    public ChosenRun(IWorkbenchPart view, Control control, Set<Change> changes, Runnable changed) {
        this.control = control;
        this.changed = changed;
        Display display = control.getDisplay();
        RunsListener listener = (source, change) -> {
            boolean chosen = Runs.shared().chosen().equals(Optional.of(source));
            boolean matters = change == Change.CHOSEN || chosen && changes.contains(change);
            if (visible && matters && !pending.getAndSet(true) && !display.isDisposed()) {
                display.asyncExec(this::update);
            }
        };
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                see(part, true);
            }

            @Override
            public void partHidden(IWorkbenchPartReference part) {
                see(part, false);
            }

            private void see(IWorkbenchPartReference part, boolean now) {
                if (view.equals(part.getPart(false))) {
                    visible = now;
                    update();
                }
            }
        };
        IWorkbenchPage page = view.getSite().getPage();
        page.addPartListener(parts);
        Runs.shared().addListener(listener);
        control.addDisposeListener(event -> {
            Runs.shared().removeListener(listener);
            page.removePartListener(parts);
            watch.ifPresent(Run.Watch::close);
        });
        display.asyncExec(() -> {
            visible = page.isPartVisible(view);
            update();
        });
    }

    /** The run that the view was last told of. */
    public Optional<Run> get() {
        return run;
    }

    /** Sets what else is to be let go when the view is hidden. */
    public void whenHidden(Runnable task) {
        hidden = task;
    }

    public boolean isVisible() {
        return visible;
    }

    private void update() {
        pending.set(false);
        if (control.isDisposed()) {
            return;
        }
        Optional<Run> chosen = Runs.shared().chosen();
        if (!visible || !chosen.equals(run)) {
            watch.ifPresent(Run.Watch::close);
            watch = Optional.empty();
        }
        if (visible) {
            run = chosen;
            watch = watch.or(() -> chosen.map(Run::watch));
            changed.run();
        } else {
            hidden.run();
        }
    }
}
