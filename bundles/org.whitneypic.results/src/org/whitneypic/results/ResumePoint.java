package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;

/**
 * How far a run had come at a checkpoint, which holds this around the engine's state.
 *
 * @param rows of diagnostics before that step
 * @param loopSeconds the wall time of the time loop so far
 * @param tables comes after the engine's state
 * @param phases comes last
 */
public record ResumePoint(long step, long rows, double loopSeconds, TableMarks tables, PhaseSeconds phases) {
    /** Where a run without a checkpoint goes on from. */
    public static final ResumePoint START = new ResumePoint(0, 0, 0, TableMarks.NONE, PhaseSeconds.NONE);

    /** Reads what comes before the engine's state. */
    public static ResumePoint read(Archive archive) throws IOException {
        ResumePoint point = START.through(archive);
        PhaseSeconds.checked(point.loopSeconds);
        return point;
    }

    /** Reads what comes after the engine's state. */
    public ResumePoint completed(Archive archive) throws IOException {
        TableMarks marks = TableMarks.read(archive);
        return marks.all().isEmpty()
                ? this
                : new ResumePoint(step, rows, loopSeconds, marks, PhaseSeconds.read(archive));
    }

    ResumePoint through(Archive archive) throws IOException {
        return new ResumePoint(archive.number(step), archive.number(rows), archive.real(loopSeconds), tables, phases);
    }

    /** Reports each table whose rows before this step are not those that the run wrote. */
    void compare(Path folder, TableMarks found, Consumer<Problem> warnings) {
        var written = new TreeMap<>(tables.all());
        written.putIfAbsent(FileNames.DIAGNOSTICS, new RowSum.Mark(rows, 0));
        written.forEach((name, mark) -> {
            RowSum.Mark now = found.of(name).orElse(RowSum.Mark.EMPTY);
            Place place = Place.of(folder.resolve(name));
            if (now.rows() < mark.rows()) {
                Path original = IntactRows.original(folder.resolve(name), step);
                warnings.accept(Problem.warning(
                        place,
                        "this file was damaged: " + (mark.rows() - now.rows()) + " of its rows before step " + step
                                + " are lost. The run goes on without them."
                                + (Files.exists(original)
                                        ? " The file as it was is " + original.getFileName() + "."
                                        : "")));
            } else if (tables.of(name).isPresent() && !now.equals(mark)) {
                warnings.accept(Problem.warning(
                        place,
                        "this file was damaged or edited: its rows before step " + step + " are not those that the"
                                + " run wrote. They stay as they are, and later rows do not depend on them. Restore"
                                + " them from a copy, or run the case again."));
            }
        });
    }
}
