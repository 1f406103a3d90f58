package org.whitneypic.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;

/**
 * The folder of a run that is going on. One thread writes to it, and its rows can be read within a second.
 * The message of every {@link IOException} from here is a sentence for the user.
 */
public final class RunFolder implements Closeable {
    private static final long FLUSH_MILLIS = 250;

    private final FolderClaim claim;
    private final RunOrigin origin;
    private final RunSetup setup;
    private final DiagnosticsWriter diagnostics;
    private final Snapshots snapshots;
    private final ScheduledExecutorService flusher = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Whitney results").daemon().factory());
    private volatile @Nullable IOException flushFailure;
    private final OptionalLong resumedFrom;
    private Residuals worst;

    private RunFolder(FolderClaim claim, RunOrigin origin, RunSetup setup, Optional<ResumePoint> from)
            throws IOException {
        this.claim = claim;
        this.origin = origin;
        this.setup = setup;
        resumedFrom = from.stream().mapToLong(ResumePoint::step).findAny();
        worst = Residuals.NONE;
        writeSummary(RunOutcome.STARTED);
        Path table = path().resolve(FileNames.DIAGNOSTICS);
        EarlierRows earlier = EarlierRows.keep(table, setup, resumedFrom.orElse(0));
        worst = earlier.worst();
        snapshots = new Snapshots(path(), origin, setup);
        if (from.isPresent()) {
            snapshots.resumeAt(from.get().step());
        }
        diagnostics = new DiagnosticsWriter(
                table,
                earlier.columns().size() - DiagnosticsWriter.columns(setup).size(),
                earlier.sum());
        flusher.scheduleWithFixedDelay(this::flushInBackground, 0, FLUSH_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * Takes the folder for this run alone, and marks it as running.
     *
     * @throws InputException if it holds results that are not to be overwritten, is in use, or cannot be made
     */
    public static RunFolder create(Destination destination, RunOrigin origin, RunSetup setup)
            throws InputException, IOException {
        return open(FolderClaim.of(destination, setup.species()), origin, setup, Optional.empty());
    }

    /** Takes a run's own folder again, and removes what the run wrote from a step on. Damaged rows are reported. */
    public static RunFolder resume(
            Path folder, RunOrigin origin, RunSetup setup, ResumePoint from, Consumer<Problem> warnings)
            throws InputException, IOException {
        RunFolder opened = open(FolderClaim.again(folder), origin, setup, Optional.of(from));
        from.compare(folder, opened.marksBefore(from.step()), warnings);
        return opened;
    }

    private static RunFolder open(FolderClaim claim, RunOrigin origin, RunSetup setup, Optional<ResumePoint> from)
            throws IOException {
        try {
            return new RunFolder(claim, origin, setup, from);
        } catch (IOException e) {
            claim.lock().close();
            throw explained(claim.folder(), e);
        }
    }

    /** The folder; relative, if the destination was. */
    public Path path() {
        return claim.folder();
    }

    /** Keeps the case and its input files, so that the folder stands alone. */
    public void keep(KeptCase kept, Consumer<Problem> warnings) throws IOException {
        attempt(() -> kept.write(path(), warnings));
    }

    /** Writes a checkpoint, once all earlier results are safely on disk. */
    public void checkpoint(
            Checkpoint.Saver engine, long step, double loopSeconds, PhaseSeconds phases, String fingerprint)
            throws IOException {
        var point = new ResumePoint(step, diagnostics.markBefore(step).rows(), loopSeconds, marksBefore(step), phases);
        Checkpoint.Saver state = archive -> {
            point.through(archive);
            engine.save(archive);
            point.tables().write(archive);
            phases.write(archive);
        };
        attempt(() -> {
            diagnostics.sync();
            snapshots.settle();
            new Checkpoints(path()).write(state, step, fingerprint);
        });
    }

    private TableMarks marksBefore(long step) {
        var marks = new HashMap<>(snapshots.trackMarksBefore(step));
        marks.put(FileNames.DIAGNOSTICS, diagnostics.markBefore(step));
        return new TableMarks(marks);
    }

    /** Adds a row to the diagnostics. */
    public void append(Measurement row) throws IOException {
        worst = worst.with(row);
        attempt(() -> diagnostics.append(row));
        attempt(snapshots::check);
    }

    /** Stores the fields in each of the run's formats, in the background. A failure comes out of a later call. */
    public void write(FieldSnapshot fields) throws IOException {
        attempt(() -> snapshots.write(fields));
    }

    /** Likewise stores one species. The pusher tells how momentum follows from velocity. */
    public void write(ParticleSnapshot particles, Pusher pusher) throws IOException {
        attempt(() -> snapshots.write(particles, pusher));
    }

    /** Waits until the snapshots that are not yet written hold little memory. Call it before making a large one. */
    public void awaitRoom() throws IOException {
        attempt(snapshots::awaitRoom);
    }

    /** Runs an action on the writing thread, once the snapshots so far are written. */
    public void whenWritten(Runnable action) {
        snapshots.whenWritten(action);
    }

    /** Waits until the snapshots and tracks so far are safely on disk. */
    public void settle() throws IOException {
        attempt(snapshots::settle);
    }

    /** Adds a row for each of these particles to their species' tracks. */
    public void track(ParticleSnapshot particles) throws IOException {
        attempt(() -> snapshots.track(particles));
    }

    /** Records how the run ended, after all else is written. A failed run is recorded even if the rest cannot be. */
    public RunSummary finish(RunOutcome outcome) throws IOException {
        flusher.close();
        try {
            attempt(() -> {
                diagnostics.flush();
                snapshots.settle();
            });
        } catch (IOException e) {
            if (outcome.status() != RunStatus.FAILED) {
                throw e;
            }
        }
        try {
            return writeSummary(outcome);
        } catch (IOException e) {
            throw explained(path(), e);
        }
    }

    /** Gives the folder up. Without {@link #finish}, it looks like that of a killed run. */
    @Override
    public void close() throws IOException {
        flusher.close();
        try (FolderLock _ = claim.lock();
                diagnostics;
                snapshots) {
            flush();
        } catch (IOException e) {
            throw explained(path(), e);
        }
    }

    private RunSummary writeSummary(RunOutcome outcome) throws IOException {
        var summary = new RunSummary(origin, setup, outcome, worst, resumedFrom);
        SummaryFile.write(path().resolve(FileNames.SUMMARY), summary);
        return summary;
    }

    private void flush() throws IOException {
        diagnostics.flush();
        snapshots.flush();
    }

    private void flushInBackground() {
        try {
            flush();
        } catch (IOException e) {
            flushFailure = e;
            flusher.shutdown();
        }
    }

    private void attempt(Output output) throws IOException {
        IOException earlier = flushFailure;
        if (earlier != null) {
            throw explained(path(), earlier);
        }
        try {
            output.write();
        } catch (IOException e) {
            throw explained(path(), e);
        }
    }

    private static IOException explained(Path folder, IOException cause) {
        return new IOException(
                "Results cannot be written into " + folder + ": " + Causes.of(cause)
                        + ". Free some space there, or choose another folder.",
                cause);
    }

    /** Something that writes to the folder. */
    @FunctionalInterface
    private interface Output {
        void write() throws IOException;
    }
}
