package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.io.InputException;
import org.whitneypic.results.Destination;

/** What a user hears of a source once its run has begun: its warnings, and its trouble with a checkpoint. */
class RunningSourcesTest extends CaseFixture {

    private final List<String> log = new ArrayList<>();

    /** Begins the run, or goes on with it. */
    private Outcome run(String how, int steps) throws InputException {
        String body = electrons("e", "stateful", "how=" + how) + "<run name='a' steps='" + steps
                + "' checkpointEvery='1000' formats=''/>";
        var destination = new Destination.Resumed(folder.resolve("out"));
        PreparedRun run = planner.prepare(caseOf(body), RunOptions.DEFAULT, destination, new NullProgressMonitor());
        var job = new SimulationJob(run, destination, new RunListener() {
            @Override
            public void log(String line) {
                log.add(line);
            }
        });
        job.run(new NullProgressMonitor());
        return job.outcome();
    }

    @ParameterizedTest
    @CsvSource({"repeats, 1", "babbles, 100"})
    void aWarningFromAStepIsLoggedOnceAndAFloodIsCutOff(String how, long lines) throws Exception {
        run(how, 150);
        assertEquals(
                lines,
                log.stream()
                        .filter(line -> line.contains("case.wpic:3: warning: source \"stateful\": it is "))
                        .count());
    }

    @ParameterizedTest
    @CsvSource({"refuses, not mine", "overreads, it is too short"})
    void aStateThatASourceRefusesIsToldInPlainWords(String how, String cause) throws Exception {
        run(how, 2);
        String message =
                assertInstanceOf(Outcome.Refused.class, run(how, 4)).problems().toString();
        assertSays(
                message,
                Path.of("checkpoints", "step-2.ckpt").toString(),
                "source \"stateful\" of species \"e\" refuses its state (" + cause + "). Remove it");
        assertFalse(message.contains("Exception"), message);
    }

    @Test
    void aSourceThatCannotSaveEndsTheRunUnderItsPluginsName() throws Exception {
        String message = assertInstanceOf(Outcome.Ran.class, run("unsaved", 2))
                .summary()
                .outcome()
                .message()
                .orElseThrow();
        assertSays(message, "case.wpic:3:", TestPlugin.NAME, "cannot save its state: out of ink");
        assertFalse(message.contains("Exception"), message);
    }
}
