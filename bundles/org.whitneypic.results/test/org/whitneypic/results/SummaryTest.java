package org.whitneypic.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.io.InputException;

/** The summary, written and read back. */
class SummaryTest {
    @TempDir
    Path folder;

    @Test
    void aFailureIsKeptWithItsMessageAndTheWorstResiduals() throws Exception {
        var phases = PhaseSeconds.from(phase -> 0.01 * (1 + phase.ordinal()));
        var outcome = new RunOutcome(RunStatus.FAILED, 2, 4, 0.5, phases, Optional.of("E is \"NaN\" at step 3."));
        try (RunFolder run = Samples.create(folder)) {
            run.append(Samples.row(0, 1e-16));
            run.append(Samples.row(1, 3e-15));
            run.append(Samples.row(2, 2e-15));
            run.finish(outcome);
        }
        var worst = new Residuals(OptionalDouble.of(3e-15), OptionalDouble.of(3e-15));
        assertEquals(
                new RunSummary(Samples.ORIGIN, Samples.setup(Samples.ELECTRON, "wall"), outcome, worst),
                new StoredRun(folder).summary());
    }

    @Test
    void aKilledRunIsToldFromOneThatGoesOn() throws Exception {
        var stored = new StoredRun(folder);
        assertFalse(stored.exists());
        try (RunFolder _ = Samples.create(folder)) {
            assertTrue(stored.exists());
            assertTrue(stored.isLive());
        }
        assertFalse(stored.isLive());
        assertEquals(RunStatus.RUNNING, stored.summary().outcome().status());
    }

    @Test
    void anInfiniteCourantLimitLeavesValidJson() throws Exception {
        var setup = new RunSetup(
                2,
                1,
                1,
                Double.POSITIVE_INFINITY,
                1,
                1,
                KernelKind.SCALAR,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Set.of());
        RunFolder.create(new Destination.At(folder, false), Samples.ORIGIN, setup)
                .close();
        assertTrue(Files.readString(folder.resolve("summary.json")).contains("\"courant_limit\": null"));
        assertEquals(setup, new StoredRun(folder).summary().setup());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format_version": 1 | "format_version": 2 | newer Whitney
            "threads"           | "fibres"            | no "threads"
            "running"           | [1, 2]              | wrong kind
            "seed":             | "seed"              | not JSON
            """)
    void aSummaryThatCannotBeReadIsRefusedWithItsCause(String old, String replacement, String cause) throws Exception {
        Samples.create(folder).close();
        Path file = folder.resolve("summary.json");
        Files.writeString(file, Files.readString(file).replace(old, replacement));
        String message = assertThrows(InputException.class, new StoredRun(folder)::summary)
                .getMessage();
        assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
    }
}
