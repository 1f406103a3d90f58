package org.whitneypic.views.diagnostics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.runs.RunsListener;
import org.whitneypic.ui.Actions;
import org.whitneypic.views.MenuText;

/** The runs that are laid over the chosen one, and the menu that picks them. */
final class ComparedRuns {
    /** With the chosen run, one for each kind of dash. */
    private static final int MOST = Dashes.values().length - 1;

    private final List<Run> picked = new CopyOnWriteArrayList<>();
    private final Map<Run, Run.Watch> watches = new HashMap<>();
    private final Runnable repicked;

    /**
     * Starts with none, and lasts until the control is disposed.
     *
     * @param repicked is called when the user has changed which runs they are
     * @param news is called on the UI thread after each burst of their changes
     */
    ComparedRuns(Control control, Runnable repicked, Runnable news) {
        this.repicked = repicked;
        Display display = control.getDisplay();
        var pending = new AtomicBoolean();
        RunsListener listener = (source, _) -> {
            if (picked.contains(source) && !pending.getAndSet(true) && !display.isDisposed()) {
                display.asyncExec(() -> {
                    pending.set(false);
                    if (!control.isDisposed()) {
                        picked.retainAll(Runs.shared().list());
                        news.run();
                    }
                });
            }
        };
        Runs.shared().addListener(listener);
        control.addDisposeListener(_ -> {
            Runs.shared().removeListener(listener);
            watch(false);
        });
    }

    /** The chosen run and then the others; none if no run is chosen. */
    List<Run> after(Optional<Run> chosen) {
        List<Run> all = new ArrayList<>();
        chosen.ifPresent(first -> {
            all.add(first);
            picked.stream().filter(run -> !run.equals(first)).forEach(all::add);
        });
        return all;
    }

    /** Keeps their results coming, or lets them rest. */
    void watch(boolean visible) {
        for (Run run : List.copyOf(watches.keySet())) {
            if (!visible || !picked.contains(run)) {
                Optional.ofNullable(watches.remove(run)).ifPresent(Run.Watch::close);
            }
        }
        if (visible) {
            picked.forEach(run -> watches.computeIfAbsent(run, Run::watch));
        }
    }

    void fill(IMenuManager menu) {
        List<Run> listed = Runs.shared().list();
        List<String> names = RunCharts.names(listed);
        Optional<Run> chosen = Runs.shared().chosen();
        for (int i = 0; i < listed.size(); i++) {
            Run run = listed.get(i);
            boolean own = chosen.equals(Optional.of(run));
            IAction action = Actions.check(MenuText.of(names.get(i)), own || picked.contains(run), _ -> {
                if (!picked.remove(run)) {
                    picked.add(run);
                }
                repicked.run();
            });
            action.setEnabled(!own && (picked.contains(run) || picked.size() < MOST));
            menu.add(action);
        }
        menu.add(new Separator());
        IAction none = Actions.push("No Other Run", () -> {
            picked.clear();
            repicked.run();
        });
        none.setEnabled(!picked.isEmpty());
        menu.add(none);
    }
}
