package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.results.vtk.Grid;
import org.whitneypic.results.vtk.GridWriter;
import org.whitneypic.results.vtk.SeriesFile;

/**
 * Snapshots as VTK series. A series file lists only grids that are whole. It is rewritten on {@link #flush()} and not
 * for every grid, which would cost the square of their number.
 */
final class VtkSnapshots implements SnapshotWriter {
    private final Path folder;
    private final Map<String, SortedMap<Long, SeriesFile.Entry>> series = new HashMap<>();
    private final Set<String> stale = new HashSet<>();

    VtkSnapshots(Path runFolder) {
        folder = runFolder.resolve(FileNames.VTK);
    }

    @Override
    public void write(FieldSnapshot fields) throws IOException {
        add(FileNames.FIELDS, new Frame(fields.step(), fields.time()), VtkLayout.grid(fields));
    }

    @Override
    public void write(ParticleSnapshot particles, Pusher pusher) throws IOException {
        var frame = new Frame(particles.step(), particles.time());
        add(FileNames.particles(particles.species()), frame, VtkLayout.grid(particles));
    }

    private void add(String stem, Frame frame, Grid grid) throws IOException {
        Files.createDirectories(folder);
        AtomicFile.write(folder.resolve(FileNames.grid(stem, frame.step())), out -> GridWriter.write(grid, out));
        list(stem, frame);
    }

    /** Enters a grid that is on disk into its series. */
    synchronized void list(String stem, Frame frame) {
        var entry = new SeriesFile.Entry(frame.time(), FileNames.grid(stem, frame.step()));
        series.computeIfAbsent(stem, _ -> new TreeMap<>()).put(frame.step(), entry);
        stale.add(stem);
    }

    /** Brings the series files up to date. Any thread may call it. */
    synchronized void flush() throws IOException {
        for (Map.Entry<String, SortedMap<Long, SeriesFile.Entry>> one : series.entrySet()) {
            if (stale.remove(one.getKey())) {
                Path file = folder.resolve(FileNames.series(one.getKey()));
                AtomicFile.write(
                        file, out -> SeriesFile.write(List.copyOf(one.getValue().values()), out));
            }
        }
    }
}
