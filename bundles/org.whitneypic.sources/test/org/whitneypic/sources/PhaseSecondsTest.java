package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.StoredRun;

/** The times of a run's phases, in its summary. */
class PhaseSecondsTest extends ResumeFixture {
    @Test
    void thePhasesAreDisjointPartsOfTheLoopAndAResumeKeepsThem() throws Exception {
        Path file = writeCase(2);
        Path results = run(file, STEPS, "whole", _ -> {});
        RunOutcome first = new StoredRun(results).summary().outcome();
        for (Phase phase : List.of(Phase.FIELDS, Phase.PUSH, Phase.EMISSION, Phase.DIAGNOSTICS)) {
            assertTrue(first.phases().of(phase) > 0, phase::name);
        }
        assertTrue(Stream.of(Phase.values()).mapToDouble(first.phases()::of).sum() <= first.loopSeconds());

        // No step is left to take, so all of the steps' time comes from the checkpoint.
        RunOutcome resumed = resume(file, results).outcome();
        for (Phase phase : List.of(Phase.FIELDS, Phase.PUSH, Phase.EMISSION)) {
            assertEquals(first.phases().of(phase), resumed.phases().of(phase), 1e-9, phase::name);
        }
    }
}
