package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Suggestions;
import org.whitneypic.io.TextFile;
import org.whitneypic.results.vtk.GridReader;
import org.whitneypic.results.vtk.MalformedException;
import org.whitneypic.results.vtk.SeriesFile;

/** Reads a run's folder. Every call looks at the disk afresh, so it follows a run that is still going on. */
public record StoredRun(Path folder) {
    private static final int LARGEST_FINGERPRINT = 32 << 20;

    /** Whether the folder has a summary, as that of every run has from its start. */
    public boolean exists() {
        return Files.isRegularFile(folder.resolve(FileNames.SUMMARY));
    }

    /** Whether a run is writing into the folder now. */
    public boolean isLive() throws InputException {
        return read(folder, FolderLock::isHeld);
    }

    public RunSummary summary() throws InputException {
        return SummaryFile.read(folder.resolve(FileNames.SUMMARY));
    }

    /** Whether a later version of Whitney has written the folder, in a format that this one does not know. */
    public boolean isFromNewerVersion() {
        return SummaryFile.isNewer(folder.resolve(FileNames.SUMMARY));
    }

    /** The case as it was run, if the folder keeps it. */
    public Optional<Path> keptCase() {
        return Optional.of(folder.resolve(KeptCase.FOLDER).resolve(KeptCase.CASE))
                .filter(Files::isRegularFile);
    }

    /** The fingerprint of that case. */
    public Optional<String> fingerprint() throws InputException {
        Path file = folder.resolve(KeptCase.FOLDER).resolve(KeptCase.FINGERPRINT);
        return Files.isRegularFile(file) ? Optional.of(TextFile.read(file, LARGEST_FINGERPRINT)) : Optional.empty();
    }

    public Diagnostics diagnostics() throws InputException {
        return Diagnostics.read(folder.resolve(FileNames.DIAGNOSTICS));
    }

    /** Follows the diagnostics of the run that the summary's setup describes. */
    public DiagnosticsTail tail(RunSetup setup) {
        return new DiagnosticsTail(folder.resolve(FileNames.DIAGNOSTICS), setup);
    }

    /** Removes the run's own files, and then its folder if nothing else is in it. A live run is refused. */
    public void delete() throws InputException {
        FolderClaim.clear(folder);
    }

    /** The instants of the VTK series of the fields, in order; none if there is no such series. */
    public List<Frame> fieldFrames() throws InputException {
        return frames(FileNames.FIELDS);
    }

    /** The instants of the VTK series of one of the summary's species. */
    public List<Frame> particleFrames(Species species) throws InputException {
        return frames(FileNames.particles(species));
    }

    public StoredFields fields(Frame frame) throws InputException {
        Path grid = vtk(FileNames.grid(FileNames.FIELDS, frame.step()));
        return read(grid, file -> VtkLayout.fields(frame, GridReader.read(file)));
    }

    public ParticleSnapshot particles(Species species, Frame frame) throws InputException {
        Path grid = vtk(FileNames.grid(FileNames.particles(species), frame.step()));
        return read(grid, file -> VtkLayout.particles(frame, species, GridReader.read(file)));
    }

    private List<Frame> frames(String stem) throws InputException {
        Path series = vtk(FileNames.series(stem));
        if (!Files.exists(series)) {
            return List.of();
        }
        List<Frame> frames = new ArrayList<>();
        for (SeriesFile.Entry entry : read(series, SeriesFile::read)) {
            OptionalLong step = FileNames.step(entry.file());
            if (step.isEmpty()) {
                throw Causes.damaged(
                        series, 0, "it lists " + Suggestions.quote(entry.file()) + ", which is named after no step");
            }
            frames.add(new Frame(step.getAsLong(), entry.time()));
        }
        return List.copyOf(frames);
    }

    private Path vtk(String name) {
        return folder.resolve(FileNames.VTK).resolve(name);
    }

    private static <T> T read(Path file, Reading<T> reading) throws InputException {
        try {
            return reading.from(file);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (MalformedException e) {
            throw Causes.damaged(file, 0, String.valueOf(e.getMessage()));
        }
    }

    /** Gets a value from a file. */
    @FunctionalInterface
    private interface Reading<T> {
        T from(Path file) throws IOException, MalformedException;
    }
}
