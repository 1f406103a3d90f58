package org.whitneypic.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.results.DiagnosticsTail;
import org.whitneypic.results.Frame;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;

/** The history and pictures that the views would show of a folder, read on the caller's thread. For one thread. */
public final class StoredResults {
    private final StoredRun stored;
    private final RunSummary summary;
    private final RunState state;
    private final Snapshots snapshots = new Snapshots();

    /** Reads the summary, and refuses a folder that holds no run. */
    public StoredResults(Path folder) throws InputException {
        stored = new StoredRun(folder);
        if (!stored.exists()) {
            String cause = Files.isDirectory(folder)
                    ? "this folder holds no run, since it has no summary.json."
                    : Files.exists(folder) ? "this is a file, not a folder." : "there is no such folder.";
            throw new InputException(Place.of(folder), cause + " Name a folder that whitney run has written.");
        }
        boolean locked = stored.isLive();
        summary = stored.summary();
        state = FolderRun.stateOf(summary.outcome(), locked);
    }

    public Path folder() {
        return stored.folder();
    }

    public RunSummary summary() {
        return summary;
    }

    public RunState state() {
        return state;
    }

    /** The rows up to the first that is damaged, which is reported. */
    public History history(Consumer<InputException> damage) {
        var rows = new HistoryBuffer();
        try {
            DiagnosticsTail tail = stored.tail(summary.setup());
            tail.readOn(rows::add);
            tail.checkComplete(summary.outcome());
        } catch (InputException e) {
            damage.accept(e);
        }
        return rows.history();
    }

    /** The instants of the whole snapshots, in order. */
    public List<Frame> frames() throws InputException {
        return Snapshots.frames(stored, summary.setup());
    }

    public Picture picture(Frame frame) throws InputException {
        return snapshots.read(stored, summary.setup(), frame);
    }
}
