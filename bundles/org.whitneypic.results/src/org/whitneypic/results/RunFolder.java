package org.whitneypic.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.io.InputException;

/**
 * The folder of a run that is going on. One thread writes to it, and whatever it writes can be read within a second.
 * The message of every {@link IOException} from here is a sentence for the user.
 */
public final class RunFolder implements Closeable {
    private static final long FLUSH_MILLIS = 250;

    private final FolderClaim claim;
    private final RunOrigin origin;
    private final RunSetup setup;
    private final DiagnosticsWriter diagnostics;
    private final List<SnapshotWriter> snapshots;
    private final ScheduledExecutorService flusher = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Whitney results").daemon().factory());
    private volatile @Nullable IOException flushFailure;
    private Residuals worst = Residuals.NONE;

    private RunFolder(FolderClaim claim, RunOrigin origin, RunSetup setup) throws IOException {
        this.claim = claim;
        this.origin = origin;
        this.setup = setup;
        writeSummary(RunOutcome.STARTED);
        diagnostics = new DiagnosticsWriter(path().resolve(FileNames.DIAGNOSTICS), setup);
        snapshots = setup.formats().stream().sorted().map(this::writer).toList();
        flusher.scheduleWithFixedDelay(this::flushInBackground, 0, FLUSH_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * Takes the folder for this run alone, and marks it as running.
     *
     * @throws InputException if it holds results that are not to be overwritten, is in use, or cannot be made
     */
    public static RunFolder create(Destination destination, RunOrigin origin, RunSetup setup)
            throws InputException, IOException {
        FolderClaim claim = FolderClaim.of(destination, setup.species());
        try {
            return new RunFolder(claim, origin, setup);
        } catch (IOException e) {
            claim.lock().close();
            throw explained(claim.folder(), e);
        }
    }

    private SnapshotWriter writer(SnapshotFormat format) {
        return switch (format) {
            case VTK -> new VtkSnapshots(path());
            case CSV -> new CsvSnapshots(path());
        };
    }

    /** The folder; relative, if the destination was. */
    public Path path() {
        return claim.folder();
    }

    /** Adds a row to the diagnostics. */
    public void append(Measurement row) throws IOException {
        worst = worst.with(row);
        attempt(() -> diagnostics.append(row));
    }

    /** Stores the fields in each of the run's formats. */
    public void write(FieldSnapshot fields) throws IOException {
        for (SnapshotWriter writer : snapshots) {
            attempt(() -> writer.write(fields));
        }
    }

    /** Stores one species in each of the run's formats. */
    public void write(ParticleSnapshot particles) throws IOException {
        for (SnapshotWriter writer : snapshots) {
            attempt(() -> writer.write(particles));
        }
    }

    /** Records how the run ended, after all else is written. A failed run is recorded even if the rest cannot be. */
    public RunSummary finish(RunOutcome outcome) throws IOException {
        flusher.close();
        try {
            attempt(this::flush);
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
                diagnostics) {
            flush();
        } catch (IOException e) {
            throw explained(path(), e);
        }
    }

    private RunSummary writeSummary(RunOutcome outcome) throws IOException {
        var summary = new RunSummary(origin, setup, outcome, worst);
        SummaryFile.write(path().resolve(FileNames.SUMMARY), summary);
        return summary;
    }

    private void flush() throws IOException {
        diagnostics.flush();
        for (SnapshotWriter writer : snapshots) {
            writer.flush();
        }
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
