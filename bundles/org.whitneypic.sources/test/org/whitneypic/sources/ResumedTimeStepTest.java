package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.io.InputException;
import org.whitneypic.results.StoredRun;

/** A run that states no time step goes on with the one that it has. A stated step stands in for another release's. */
class ResumedTimeStepTest extends ResumeFixture {

    private double stated;

    /** Leaves the runs "whole" and "cut" at a multiple of the default step, and a case that states none. */
    private Path runAt(double multiple) throws Exception {
        Path file = writeCase(2);
        stated = multiple
                * new StoredRun(run(file, 1, "default", _ -> {}))
                        .summary()
                        .setup()
                        .timeStep();
        edit(file, "<run ", "<run timeStep='" + stated + "' ");
        run(file, STEPS, "whole", step -> {
            if (step == 20) {
                copy(folder.resolve("whole"), folder.resolve("cut"));
            }
        });
        return writeCase(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "summary.json", "checkpoints"})
    void otherLastDigitsOfTheCourantLimitDoNotChangeAResumedRun(String damaged) throws Exception {
        Path file = runAt(1.0001);
        Path cut = folder.resolve("cut");
        for (String name : files(cut)) {
            if (name.startsWith(damaged)) {
                Files.writeString(cut.resolve(name), "lost");
            }
        }
        assertEquals(stated, resume(file, cut).setup().timeStep());
        assertArrayEquals(
                Files.readAllBytes(folder.resolve("whole/diagnostics.csv")),
                Files.readAllBytes(cut.resolve("diagnostics.csv")));
    }

    @Test
    void leavingOutAStatedStepIsAChange() throws Exception {
        Path file = runAt(0.5);
        var refusal = assertThrows(InputException.class, () -> resume(file, folder.resolve("cut")));
        assertTrue(refusal.getMessage().contains("a change to the time step"), refusal::getMessage);
    }
}
