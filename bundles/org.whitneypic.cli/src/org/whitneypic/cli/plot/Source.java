package org.whitneypic.cli.plot;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.results.Frame;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.results.RunSetup;
import org.whitneypic.results.SnapshotFormat;
import org.whitneypic.runs.History;
import org.whitneypic.runs.Picture;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.StoredResults;

/** The results to draw. It reads each part once, and gets round damage where it can, with a warning. */
final class Source {
    private final StoredResults results;
    private final OptionalLong step;
    private final Consumer<Problem> warnings;
    private @Nullable History history;
    private @Nullable Picture picture;

    Source(StoredResults results, OptionalLong step, Consumer<Problem> warnings) {
        this.results = results;
        this.step = step;
        this.warnings = warnings;
    }

    RunSetup setup() {
        return results.summary().setup();
    }

    /** That of its folder. */
    String name() {
        Path name = results.folder().toAbsolutePath().normalize().getFileName();
        return name == null ? results.summary().origin().caseName() : name.toString();
    }

    /** Such as "case diode · run main · stopped at step 20 of 100". */
    String status() {
        List<Measurement> rows = history().overview();
        long steps = Math.max(
                results.summary().outcome().steps(),
                rows.isEmpty() ? 0 : rows.getLast().step());
        String reached = results.state() == RunState.FINISHED
                ? steps + (steps == 1 ? " step" : " steps")
                : results.state().name().toLowerCase(Locale.ROOT) + " at step " + steps + " of "
                        + setup().plannedSteps();
        RunOrigin origin = results.summary().origin();
        return "case " + origin.caseName() + " · run " + origin.runName() + " · " + reached;
    }

    History history() {
        if (history == null) {
            history = results.history(damage -> warn(damage, "Only the rows before it are drawn."));
        }
        return history;
    }

    /** At least one. */
    List<Frame> frames() throws InputException {
        List<Frame> frames = results.frames();
        if (!frames.isEmpty()) {
            return frames;
        }
        if (!setup().formats().contains(SnapshotFormat.VTK)) {
            throw refusal("this run stores no VTK snapshots, from which fields and particles are drawn."
                    + " Add vtk to the formats of the case's run.");
        }
        throw refusal(
                results.state().isLive()
                        ? "this run has stored no snapshot yet. Wait for one, or set snapshotEvery in the case."
                        : "this run has no snapshot. Set snapshotEvery in the case, and run it again.");
    }

    /** That of the step that was asked for, or else the latest that can be read. */
    Picture picture() throws InputException {
        if (picture == null) {
            picture = step.isPresent() ? results.picture(frameAt(step.getAsLong())) : latest();
        }
        return picture;
    }

    /** The same, but where no step was asked for, a run may have none. */
    Optional<Picture> pictureIfAny() throws InputException {
        try {
            return Optional.of(picture());
        } catch (InputException e) {
            if (step.isPresent() || history().overview().isEmpty()) {
                throw e;
            }
            warn(e, "Only charts are drawn.");
            return Optional.empty();
        }
    }

    /** Nothing if the snapshot is damaged. */
    Optional<Picture> read(Frame frame) {
        try {
            return Optional.of(results.picture(frame));
        } catch (InputException e) {
            warn(e, "Step " + frame.step() + " is left out.");
            return Optional.empty();
        }
    }

    InputException refusal(String message) {
        return new InputException(Place.of(results.folder()), message);
    }

    InputException allDamaged() {
        return refusal("none of this run's snapshots can be read. Restore them from a copy, or run the case again.");
    }

    private Picture latest() throws InputException {
        for (Frame frame : frames().reversed()) {
            Optional<Picture> read = read(frame);
            if (read.isPresent()) {
                return read.get();
            }
        }
        throw allDamaged();
    }

    private Frame frameAt(long wanted) throws InputException {
        List<Frame> frames = frames();
        Frame nearest = frames.stream()
                .min(Comparator.comparingLong(frame -> Math.abs(frame.step() - wanted)))
                .orElseThrow();
        if (nearest.step() != wanted) {
            String stored = frames.size() == 1
                    ? "The only one is"
                    : "Of the " + frames.size() + " from step "
                            + frames.getFirst().step() + " to "
                            + frames.getLast().step() + ", the nearest is";
            throw refusal("there is no snapshot of step " + wanted + ". " + stored + " --step " + nearest.step() + ".");
        }
        return nearest;
    }

    private void warn(InputException damage, String consequence) {
        damage.problems()
                .forEach(each -> warnings.accept(Problem.warning(each.place(), each.message() + " " + consequence)));
    }
}
