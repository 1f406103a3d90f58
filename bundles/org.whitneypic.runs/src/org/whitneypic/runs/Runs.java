package org.whitneypic.runs;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.whitneypic.io.InputException;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.PreparedRun;

/** The runs that a workbench knows, and the one of them that its views show. Thread-safe. */
public final class Runs {
    private static final Runs SHARED = new Runs();

    private final List<Run> runs = new CopyOnWriteArrayList<>();
    private final ListenerList<RunsListener> listeners = new ListenerList<>();
    private final AtomicReference<Optional<Run>> chosen = new AtomicReference<>(Optional.empty());

    Runs() {}

    public static Runs shared() {
        return SHARED;
    }

    /** Newest first. */
    public List<Run> list() {
        return runs.stream()
                .sorted(Comparator.comparing((Run run) -> run.origin().started())
                        .reversed())
                .toList();
    }

    public Optional<Run> chosen() {
        return Objects.requireNonNull(chosen.get());
    }

    public void choose(Run run) {
        if (!Optional.of(run).equals(chosen.getAndSet(Optional.of(run)))) {
            fire(run, Change.CHOSEN);
        }
    }

    /**
     * Schedules a run's job, and lists and chooses the run.
     *
     * @param log takes the lines of its log, on the job's thread
     * @param ended is told how the job ended
     */
    public Run start(PreparedRun prepared, Destination destination, Consumer<String> log, Consumer<Outcome> ended) {
        var run = new LiveRun(this, prepared, destination, log);
        listAndChoose(run);
        run.start(ended);
        return run;
    }

    void listAndChoose(Run run) {
        runs.add(run);
        fire(run, Change.LISTED);
        choose(run);
    }

    /**
     * Lists the run in a folder, unless it is listed, in place of any that it has overwritten. This reads the disk.
     *
     * @throws InputException if the folder holds no run that can be read
     */
    public Run discover(Path folder) throws InputException {
        var stored = new StoredRun(folder.toAbsolutePath().normalize());
        RunSummary summary = stored.summary();
        var found = new FolderRun(this, stored, summary);
        synchronized (runs) {
            Optional<Run> known = runs.stream()
                    .filter(run -> run.origin().equals(summary.origin()))
                    .filter(run -> run.folder()
                            .map(stored.folder()::equals)
                            .orElse(run.state().isLive()))
                    .findFirst();
            if (known.isPresent()) {
                return known.get();
            }
            runs.add(found);
        }
        fire(found, Change.LISTED);
        found.listed();
        return found;
    }

    /** Takes a run off the list, and leaves its folder alone. */
    public void forget(Run run) {
        if (!runs.remove(run)) {
            return;
        }
        if (run instanceof FolderRun stored) {
            stored.forget();
        }
        Optional<Run> before = chosen();
        if (before.equals(Optional.of(run)) && chosen.compareAndSet(before, Optional.empty())) {
            fire(run, Change.CHOSEN);
        }
        fire(run, Change.LISTED);
    }

    /** Forgets the runs that have ended and whose folders are gone. This reads the disk. */
    public void forgetMissing() {
        runs.stream()
                .filter(run -> run.controls().isEmpty()
                        && run.folder()
                                .filter(folder -> !new StoredRun(folder).exists())
                                .isPresent())
                .forEach(this::forget);
    }

    public void addListener(RunsListener listener) {
        listeners.add(listener);
    }

    public void removeListener(RunsListener listener) {
        listeners.remove(listener);
    }

    void fire(Run run, Change change) {
        if (change == Change.LISTED && runs.contains(run) && run.folder().isPresent()) {
            runs.stream()
                    .filter(other -> !other.equals(run) && other.folder().equals(run.folder()))
                    .forEach(this::forget);
        }
        listeners.forEach(listener -> listener.changed(run, change));
    }
}
