package org.whitneypic.api;

import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.results.Frame;
import org.whitneypic.results.StoredRun;

/**
 * A run's folder. Every call reads the disk afresh, so it follows a run that is still going on. Each throws
 * {@link SimulationException} if its file is missing, damaged or from a later version of Whitney.
 *
 * <p>Fields and particles come from the snapshots in the format {@code vtk}, which is the default.
 */
public final class Results {

    private final StoredRun stored;

    private Results(StoredRun stored) {
        this.stored = stored;
    }

    /**
     * {@return the results in a folder}
     *
     * @throws SimulationException if it is no run's folder
     */
    public static Results open(Path folder) throws SimulationException {
        var stored = new StoredRun(folder);
        if (!stored.exists()) {
            throw new SimulationException(
                    new InputException(Place.of(folder), "there is no summary.json here. Name a run's folder."));
        }
        return new Results(stored);
    }

    /** {@return the folder} */
    public Path folder() {
        return stored.folder();
    }

    /** {@return the content of {@code summary.json}} */
    public Summary summary() throws SimulationException {
        return new Summary(Attempt.of(stored::summary));
    }

    /** {@return the content of {@code diagnostics.csv}} */
    public Diagnostics diagnostics() throws SimulationException {
        return new Diagnostics(Attempt.of(stored::diagnostics));
    }

    /** {@return the steps whose fields are stored, in order} */
    public List<Long> fieldSteps() throws SimulationException {
        return steps(Attempt.of(stored::fieldFrames));
    }

    /**
     * {@return the fields at one of the {@link #fieldSteps}}
     *
     * @throws NoSuchElementException for any other step
     */
    public Fields fields(long step) throws SimulationException {
        return new Fields(Attempt.of(() -> stored.fields(frame(stored.fieldFrames(), step))));
    }

    /**
     * {@return the steps at which a species' particles are stored, in order}
     *
     * @throws NoSuchElementException unless it is one of {@link Summary#species}
     */
    public List<Long> particleSteps(String species) throws SimulationException {
        return steps(Attempt.of(() -> stored.particleFrames(species(species))));
    }

    /**
     * {@return a species' particles at one of its {@link #particleSteps}}
     *
     * @throws NoSuchElementException for any other species or step
     */
    public Particles particles(String species, long step) throws SimulationException {
        return new Particles(Attempt.of(() -> {
            Species kind = species(species);
            return stored.particles(kind, frame(stored.particleFrames(kind), step));
        }));
    }

    private Species species(String name) throws InputException {
        List<Species> all = stored.summary().setup().species();
        return all.stream()
                .filter(species -> species.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(folder() + " has no species " + Suggestions.quote(name)
                        + ". "
                        + Suggestions.remedy(
                                name, all.stream().map(Species::name).toList())));
    }

    private Frame frame(List<Frame> frames, long step) {
        return frames.stream()
                .filter(frame -> frame.step() == step)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(folder() + " has no snapshot of step " + step + ". "
                        + (frames.isEmpty()
                                ? "It has none in the format vtk."
                                : "The last is of step " + frames.getLast().step() + ".")));
    }

    private static List<Long> steps(List<Frame> frames) {
        return frames.stream().map(Frame::step).toList();
    }
}
