package org.whitneypic.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.io.Suggestions;
import org.whitneypic.io.TextFile;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.pic.Case;
import org.whitneypic.results.Checkpoints;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;

/**
 * A point's run folder, with two files more: the case that it was begun for, and why it was last refused. All that is
 * known of a point is in here, so processes that run different points share nothing.
 */
record PointFolder(Point point, Path path) {
    private static final int LONGEST_REFUSAL = 1 << 20;

    /** A status, with the cause of a bad one. */
    record State(PointStatus status, String message) {
        State(PointStatus status) {
            this(status, "");
        }
    }

    PointFolder(SweepFolder folder, Point point) {
        this(point, folder.of(point));
    }

    StoredRun run() {
        return new StoredRun(path);
    }

    private Path swept() {
        return path.resolve("swept.wpic");
    }

    private Path refusal() {
        return path.resolve("refusal.txt");
    }

    /** How far the point has come with a case; without one, with the case that it was begun for. */
    State state(Optional<SweptCase> current) {
        try {
            if (run().isLive()) {
                return new State(PointStatus.RUNNING);
            }
            if (!Files.exists(swept())) {
                return run().exists()
                        ? new State(PointStatus.OUTDATED, "no sweep has begun this run")
                        : new State(PointStatus.WAITING);
            }
            Case begun = CaseFile.load(swept()).root();
            Case wanted = current.isPresent() ? current.get().at(point).root() : begun;
            long steps = SweptCase.steps(wanted);
            if (!SweptCase.same(begun, wanted)) {
                return run().exists()
                        ? new State(PointStatus.OUTDATED, "the case, its run or a setting has changed")
                        : new State(PointStatus.WAITING);
            }
            return run().exists() ? stateOfRun(current, steps) : refusedOr(new State(PointStatus.WAITING));
        } catch (InputException e) {
            return new State(isSweptDamaged() ? PointStatus.OUTDATED : PointStatus.FAILED, cause(e.problems()));
        }
    }

    /** If so, nothing says which case the run was for. */
    private boolean isSweptDamaged() {
        try {
            CaseFile.load(swept());
            return false;
        } catch (InputException e) {
            return Files.exists(swept());
        }
    }

    private State stateOfRun(Optional<SweptCase> current, long steps) throws InputException {
        RunSummary summary = run().summary();
        RunOutcome outcome = summary.outcome();
        Optional<String> input = current.flatMap(swept -> swept.changedInput(summary.origin()));
        if (input.isPresent()) {
            return new State(PointStatus.OUTDATED, "the file " + Suggestions.quote(input.get()) + " has changed");
        }
        if (outcome.steps() > steps) {
            return new State(
                    PointStatus.OUTDATED, "it has made " + outcome.steps() + " steps, more than are now asked for");
        }
        if (outcome.status() == RunStatus.FINISHED && outcome.steps() == steps) {
            return new State(PointStatus.FINISHED);
        }
        return refusedOr(
                outcome.status() == RunStatus.FAILED
                        ? new State(PointStatus.FAILED, outcome.message().orElse("no cause is known."))
                        : new State(PointStatus.UNFINISHED));
    }

    private State refusedOr(State otherwise) throws InputException {
        return Files.exists(refusal())
                ? new State(
                        PointStatus.FAILED,
                        TextFile.read(refusal(), LONGEST_REFUSAL).strip())
                : otherwise;
    }

    /** The errors among some problems, on one line. */
    static String cause(List<Problem> problems) {
        return problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .map(Problem::toString)
                .collect(Collectors.joining(" "));
    }

    /** Notes the case that a run is about to begin or go on with, and gives its destination. */
    Destination begin(SweptCase current) throws InputException {
        try {
            Files.createDirectories(path);
            Files.deleteIfExists(refusal());
            current.at(point).saveAs(swept());
        } catch (IOException e) {
            throw SweepFolder.unwritable(path, e);
        }
        // A run that was killed before it had kept its case has nothing to resume, and nothing to lose.
        boolean resumable = run().exists()
                && (run().fingerprint().isPresent()
                        || new Checkpoints(path).newestIntact(_ -> {}).isPresent());
        return resumable ? new Destination.Resumed(path) : new Destination.At(path, run().exists());
    }

    /** Removes the run, and then what says which case it was for. */
    void discard() throws InputException {
        run().delete();
        try {
            Files.deleteIfExists(swept());
        } catch (IOException e) {
            throw SweepFolder.unwritable(path, e);
        }
    }

    void refuse(String cause) throws InputException {
        SweepFolder.write(refusal(), cause + "\n");
    }
}
