package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.results.openpmd.IterationWriter;
import org.whitneypic.results.openpmd.SpeciesRecords;

/** Snapshots as an openPMD series. A step's file holds all species, so it is written when the last has come. */
final class OpenPmdSnapshots implements SnapshotWriter {
    private final Path folder;
    private final int speciesCount;
    private final IterationWriter writer;
    private final List<SpeciesRecords> gathered = new ArrayList<>();

    OpenPmdSnapshots(Path runFolder, RunOrigin origin, RunSetup setup) {
        folder = runFolder.resolve(FileNames.OPENPMD);
        speciesCount = setup.species().size();
        writer = new IterationWriter(FileNames.ITERATIONS, origin.version(), setup.timeStep());
    }

    @Override
    public void write(FieldSnapshot fields) {
        // The standard knows fields on regular grids only.
    }

    @Override
    public void write(ParticleSnapshot particles, Pusher pusher) throws IOException {
        gathered.add(SpeciesRecords.of(particles, pusher));
        if (gathered.size() == speciesCount) {
            List<SpeciesRecords> all = List.copyOf(gathered);
            gathered.clear();
            Files.createDirectories(folder);
            AtomicFile.make(
                    folder.resolve(FileNames.iteration(particles.step())),
                    draft -> writer.write(draft, particles.step(), particles.time(), all));
        }
    }
}
