package org.whitneypic.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Pusher;

/** A run's snapshots, which are written in the background, and its tracks. Only {@link #flush} is for any thread. */
final class Snapshots implements Closeable {
    private static final long BACKLOG_BYTES = 32 << 20;
    private static final long PARTICLE_BYTES = 64;

    private final Path folder;
    private final RunSetup setup;
    private final VtkSnapshots vtk;
    private final List<SnapshotWriter> writers;
    private final Tracks tracks;
    private final Backlog backlog = new Backlog(BACKLOG_BYTES);
    private boolean awaited = true;

    Snapshots(Path folder, RunOrigin origin, RunSetup setup) {
        this.folder = folder;
        this.setup = setup;
        vtk = new VtkSnapshots(folder);
        tracks = new Tracks(folder);
        writers = setup.formats().stream()
                .sorted()
                .<SnapshotWriter>map(format -> switch (format) {
                    case VTK -> vtk;
                    case CSV -> new CsvSnapshots(folder);
                    case OPENPMD -> new OpenPmdSnapshots(folder, origin, setup);
                })
                .toList();
    }

    /**
     * Removes the snapshots, in any format, and the track rows of this step and all later ones. The series go on from
     * the grids that remain, whatever their lists said. It comes before all writing.
     */
    void resumeAt(long step) throws IOException {
        Pattern ours = FileNames.snapshots(setup.species());
        for (String name : FileNames.SNAPSHOT_FOLDERS) {
            for (Path file : FolderClaim.matching(
                    folder.resolve(name),
                    each -> ours.matcher(name + "/" + each.getFileName()).matches())) {
                keepBefore(step, name, file);
            }
        }
        vtk.flush();
    }

    private void keepBefore(long step, String subfolder, Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        OptionalLong stored = FileNames.step(name);
        if (FileNames.TRACKS.equals(subfolder) && name.endsWith(".csv")) {
            tracks.keepBefore(file, step);
        } else if (stored.isEmpty() || stored.getAsLong() >= step) {
            Files.delete(file);
        } else if (FileNames.VTK.equals(subfolder)) {
            vtk.list(
                    name.substring(0, name.lastIndexOf('-')),
                    new Frame(stored.getAsLong(), stored.getAsLong() * setup.timeStep()));
        }
    }

    void write(FieldSnapshot fields) throws IOException {
        long values = 3L * fields.electric().length + fields.chargeDensity().length + fields.edgeVoltages().length;
        awaited = false;
        backlog.add(Double.BYTES * values, () -> {
            for (SnapshotWriter writer : writers) {
                writer.write(fields);
            }
        });
    }

    void write(ParticleSnapshot particles, Pusher pusher) throws IOException {
        awaited = false;
        backlog.add(PARTICLE_BYTES * particles.count(), () -> {
            for (SnapshotWriter writer : writers) {
                writer.write(particles, pusher);
            }
        });
    }

    void whenWritten(Runnable action) {
        backlog.then(action::run);
    }

    void awaitRoom() throws IOException {
        backlog.awaitRoom();
    }

    /** Throws the failure of a snapshot, if there has been one. */
    void check() throws IOException {
        backlog.check();
    }

    void track(ParticleSnapshot particles) throws IOException {
        tracks.append(particles);
    }

    Map<String, RowSum.Mark> trackMarksBefore(long step) {
        return tracks.marksBefore(step);
    }

    /** Brings series and tracks up to date, and waits for no snapshot. */
    void flush() throws IOException {
        tracks.flush();
        vtk.flush();
    }

    /** Waits until all that was handed in would outlast a power cut. */
    void settle() throws IOException {
        awaited = true;
        backlog.await();
        vtk.flush();
        tracks.sync();
        for (String name : FileNames.SNAPSHOT_FOLDERS) {
            if (Files.isDirectory(folder.resolve(name))) {
                Checkpoints.sync(folder.resolve(name));
            }
        }
    }

    /** Waits for the snapshots. A failure that {@link #settle} has thrown is not thrown again. */
    @Override
    public void close() throws IOException {
        backlog.close();
        try (tracks) {
            vtk.flush();
            if (!awaited) {
                backlog.check();
            }
        }
    }
}
