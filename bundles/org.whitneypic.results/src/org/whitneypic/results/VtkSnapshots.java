package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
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
    private final Map<String, List<SeriesFile.Entry>> series = new HashMap<>();
    private final Set<String> stale = new HashSet<>();

    VtkSnapshots(Path runFolder) {
        folder = runFolder.resolve(FileNames.VTK);
    }

    @Override
    public void write(FieldSnapshot fields) throws IOException {
        add(FileNames.FIELDS, new Frame(fields.step(), fields.time()), VtkLayout.grid(fields));
    }

    @Override
    public void write(ParticleSnapshot particles) throws IOException {
        var frame = new Frame(particles.step(), particles.time());
        add(FileNames.particles(particles.species()), frame, VtkLayout.grid(particles));
    }

    private void add(String stem, Frame frame, Grid grid) throws IOException {
        var entry = new SeriesFile.Entry(frame.time(), FileNames.grid(stem, frame.step()));
        Files.createDirectories(folder);
        AtomicFile.write(folder.resolve(entry.file()), out -> GridWriter.write(grid, out));
        synchronized (this) {
            List<SeriesFile.Entry> entries = series.computeIfAbsent(stem, _ -> new ArrayList<>());
            if (entries.isEmpty() || !entries.getLast().equals(entry)) {
                entries.add(entry);
                stale.add(stem);
            }
        }
    }

    @Override
    public synchronized void flush() throws IOException {
        for (Map.Entry<String, List<SeriesFile.Entry>> one : series.entrySet()) {
            if (stale.remove(one.getKey())) {
                Path file = folder.resolve(FileNames.series(one.getKey()));
                AtomicFile.write(file, out -> SeriesFile.write(one.getValue(), out));
            }
        }
    }
}
