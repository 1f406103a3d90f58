package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The time left, and amounts as users see them. */
class ProgressTest {

    private static final long SECOND = 1_000_000_000;

    @Test
    void timeLeftIsTheStepsLeftAtASteadyPace() {
        Pace pace = new Pace(10_000, 0);
        assertFalse(pace.isDue(SECOND / 10));
        assertTrue(pace.isDue(SECOND));
        assertEquals("step 100 of 10000, 1:39 left", pace.report(100, SECOND).text());
        assertFalse(pace.isDue(SECOND + 1));
    }

    @Test
    void aSlowStartIsForgotten() {
        Pace pace = new Pace(1_000_000, 0);
        pace.report(1, 10 * SECOND);
        for (int k = 1; k < 60; k++) {
            pace.report(100 * k, (10 + k) * SECOND);
        }
        assertEquals(9940, pace.report(6000, 70 * SECOND).left().orElseThrow().toSeconds(), 2);
    }

    @Test
    void hoursAreShownWhenThereAreAny() {
        assertEquals("step 1 of 2, 27:00:05 left", new Progress(1, 2, Optional.of(Duration.ofSeconds(97_205))).text());
    }

    @ParameterizedTest
    @CsvSource({"1, 1 MB", "536870912, 512 MB", "1610612736, 1.5 GB"})
    void amountsOfMemoryAreInTheUnitsOfTheHeapOption(long bytes, String text) {
        assertEquals(text, Memory.text(bytes));
    }
}
