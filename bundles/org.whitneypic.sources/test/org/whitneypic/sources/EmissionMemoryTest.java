package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.Review;
import org.whitneypic.simulation.RunOptions;

/** Light needs 3 million steps to cross this diode, so a beam's particles stay for at least about as long. */
class EmissionMemoryTest extends ResumeFixture {
    @ParameterizedTest
    @CsvSource({"1e7, 1e9, true", "1e7, 1e4, false", "1, 1e9, false"})
    void aBeamThatWouldFillTheMemoryIsWarnedOfUnlessItIsCapped(String perStep, String cap, boolean warned)
            throws Exception {
        Path file = writeCase(2);
        edit(file, "steps=\"" + STEPS + "\"", "steps='1e5' timeStep='1e-15' maxParticles='" + cap + "'");
        edit(
                file,
                source("beam", "group", "left", "current", "amps", "energy", 2e5, "angularSpread", 0.1, "perStep", 2),
                source("beam", "group", "left", "current", "amps", "energy", 2e5, "perStep", perStep));
        Review review =
                new Planner(catalog()).review(CaseFile.load(file), RunOptions.DEFAULT, new NullProgressMonitor());
        assertFalse(review.hasErrors(), review.problems()::toString);
        assertEquals(warned, review.problems().toString().contains("Lower perStep"), review.problems()::toString);
    }
}
