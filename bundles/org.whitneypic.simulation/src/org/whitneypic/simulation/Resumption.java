package org.whitneypic.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.results.Checkpoint;
import org.whitneypic.results.Checkpoints;
import org.whitneypic.results.KeptCase;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;

/**
 * What a folder holds of a run that is to go on.
 *
 * @param checkpoint the newest that is intact
 * @param fingerprint of the folder's run; empty if none has begun there
 * @param summary unless it is damaged
 */
record Resumption(
        Path folder,
        Optional<Checkpoint> checkpoint,
        Optional<String> fingerprint,
        Optional<RunSummary> summary,
        List<Problem> warnings) {

    static Resumption in(Path folder) throws InputException {
        List<Problem> damage = new ArrayList<>();
        Optional<Checkpoint> checkpoint = new Checkpoints(folder).newestIntact(damage::add);
        return at(folder, checkpoint, damage);
    }

    /** With a checkpoint that has been chosen, and the damage of the newer ones. */
    static Resumption at(Path folder, Optional<Checkpoint> checkpoint, List<Problem> damage) throws InputException {
        var stored = new StoredRun(folder);
        List<Problem> warnings = new ArrayList<>(damage);
        Optional<String> fingerprint =
                checkpoint.isPresent() ? checkpoint.map(Checkpoint::fingerprint) : stored.fingerprint();
        if (fingerprint.isEmpty() && stored.exists()) {
            throw new InputException(
                    Place.of(folder),
                    "this run has neither a checkpoint nor its case. Run it from its start with --overwrite.");
        }
        boolean intact = warnings.isEmpty();
        Optional<RunSummary> summary = Optional.empty();
        try {
            summary = stored.exists() ? Optional.of(stored.summary()) : summary;
        } catch (InputException e) {
            if (stored.isFromNewerVersion()) {
                throw e;
            }
            warnings.add(Problem.warning(Place.of(folder), "the summary is damaged, so it is written afresh."));
        }
        long from = checkpoint.map(Checkpoint::step).orElse(0L);
        long finishedAt = summary.map(RunSummary::outcome)
                .filter(outcome -> outcome.status() == RunStatus.FINISHED)
                .map(RunOutcome::steps)
                .orElse(0L);
        if (intact && from < finishedAt) {
            warnings.add(Problem.warning(
                    Place.of(folder),
                    "this run finished at step " + finishedAt
                            + " but has no checkpoint of that step, so it starts from step "
                            + from
                            + " and makes the steps up to there again. With checkpointEvery=\"0\", a checkpoint is"
                            + " written only when a run is stopped. Set it above 0 to get one at the last step too."));
        } else if (checkpoint.isEmpty()) {
            warnings.add(Problem.warning(
                    Place.of(folder), "there is no intact checkpoint here, so the run starts from step 0."));
        }
        return new Resumption(folder, checkpoint, fingerprint, summary, warnings);
    }

    /** Where the run comes from, if it goes on with this case file. */
    RunOrigin origin(RunOrigin now, Path caseFile) {
        return summary.filter(_ -> keeps(caseFile))
                .map(earlier -> Origins.resumed(now, earlier.origin()))
                .orElse(now);
    }

    private boolean keeps(Path caseFile) {
        return new StoredRun(folder).keptCase().equals(Optional.of(caseFile));
    }

    /** Refuses a run that would not be the same one going on. */
    void admit(Path caseFile, KeptCase kept, long steps, Optional<Problem> meshDamage) throws InputException {
        String wanted = kept.fingerprint();
        List<String> changed = Fingerprint.differences(fingerprint.orElse(wanted), wanted);
        if (meshDamage.isPresent() && changed.contains(Fingerprint.MESH)) {
            throw new InputException(List.of(
                    meshDamage.get(),
                    Problem.error(
                            meshDamage.get().place(),
                            "this run cannot be resumed: its kept mesh cannot be read, and its geometry now gives"
                                    + " another mesh. Restore this file, or start afresh with --overwrite.")));
        }
        Optional<Path> copy = kept.damagedCopy(folder);
        if (!changed.isEmpty() && copy.isPresent()) {
            throw new InputException(
                    Place.of(copy.get()),
                    "this kept copy is damaged or has been edited, so the run cannot be resumed with it. Restore it,"
                            + " or resume with the original case.");
        }
        String cause = "this run cannot be resumed with a change to " + String.join(", ", changed);
        if (!changed.isEmpty() && keeps(caseFile)) {
            throw new InputException(
                    Place.of(caseFile),
                    cause + ". Unless a setting made that change, this kept case is damaged or has been edited."
                            + " Restore it, or resume with the original case.");
        }
        if (!changed.isEmpty()) {
            throw new InputException(
                    Place.of(folder),
                    cause + ". Undo the change, go on with the case as it was run (" + RunReport.resumeCommand(folder)
                            + "), or start afresh with --overwrite.");
        }
        long reached = Math.max(
                checkpoint.map(Checkpoint::step).orElse(0L),
                summary.map(earlier -> earlier.outcome().steps()).orElse(0L));
        if (steps < reached) {
            throw new InputException(
                    Place.of(folder),
                    "this run has made " + reached + " steps already, more than the " + steps
                            + " asked for. Give --steps " + reached + " or more.");
        }
    }
}
