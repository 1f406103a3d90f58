package org.whitneypic.runs;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.jobs.Job;
import org.whitneypic.io.InputException;
import org.whitneypic.results.Frame;
import org.whitneypic.results.SnapshotFormat;
import org.whitneypic.results.StoredRun;

/** Holds the picture that a run shows, and reads stored frames for it in the background. */
final class Projector {
    private final Run run;
    private final AtomicInteger watches = new AtomicInteger();
    private final Job reader = Job.createSystem("Reading a snapshot", monitor -> {
        read();
    });
    private final Snapshots snapshots = new Snapshots();
    private volatile List<Frame> frames = List.of();
    private volatile Optional<Frame> shownFrame = Optional.empty();
    private volatile Optional<Picture> live = Optional.empty();
    private volatile Optional<Picture> stored = Optional.empty();
    private volatile Optional<String> problem = Optional.empty();

    Projector(Run run) {
        this.run = run;
    }

    Run.Watch watch() {
        watches.incrementAndGet();
        refresh();
        var open = new AtomicBoolean(true);
        return () -> {
            if (open.getAndSet(false) && watches.decrementAndGet() == 0) {
                reader.schedule();
            }
        };
    }

    boolean isWatched() {
        return watches.get() > 0;
    }

    /** Looks for new frames, and reads the one that is wanted. */
    void refresh() {
        if (isWatched()) {
            reader.schedule();
        }
    }

    List<Frame> frames() {
        return frames;
    }

    Optional<Frame> shownFrame() {
        return shownFrame;
    }

    Optional<String> problem() {
        return problem;
    }

    void show(Optional<Frame> frame) {
        shownFrame = frame;
        refresh();
        run.fire(Change.PICTURE);
    }

    Optional<Picture> picture() {
        Optional<Picture> latest = live;
        Optional<Picture> read = stored;
        return shownFrame.isPresent() ? read.or(() -> latest) : latest.or(() -> read);
    }

    /** Takes the engine's latest picture, or gives it up for the stored ones. */
    void setLive(Optional<Picture> picture) {
        live = picture;
        if (shownFrame.isEmpty()) {
            run.fire(Change.PICTURE);
        }
    }

    private void read() {
        if (!isWatched()) {
            letGo();
            return;
        }
        Optional<StoredRun> folder = run.folder().map(StoredRun::new);
        if (folder.isEmpty()) {
            return;
        }
        try {
            read(folder.get());
            report(Optional.empty());
        } catch (InputException e) {
            report(Optional.ofNullable(e.getMessage()));
        } catch (OutOfMemoryError e) {
            report(Optional.of("There is too little memory to show this snapshot."));
        }
    }

    private void read(StoredRun folder) throws InputException {
        List<Frame> found = Snapshots.frames(folder, run.setup());
        if (!found.equals(frames)) {
            frames = found;
            run.fire(Change.FRAMES);
        }
        boolean followsEngine =
                live.isPresent() || run instanceof LiveRun && run.controls().isPresent();
        Optional<Frame> wanted =
                shownFrame.or(() -> followsEngine || found.isEmpty() ? Optional.empty() : Optional.of(found.getLast()));
        if (wanted.isPresent()
                && stored.filter(picture -> picture.step() == wanted.get().step())
                        .isEmpty()) {
            stored = Optional.of(snapshots.read(folder, run.setup(), wanted.get()));
            run.fire(Change.PICTURE);
        }
    }

    private void letGo() {
        stored = Optional.empty();
        snapshots.forgetMesh();
        if (run.setup().formats().contains(SnapshotFormat.VTK) && !run.state().isLive()) {
            live = Optional.empty();
        }
    }

    private void report(Optional<String> message) {
        if (!message.equals(problem)) {
            problem = message;
            run.fire(Change.STATE);
        }
    }
}
