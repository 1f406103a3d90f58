package org.whitneypic.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.whitneypic.runs.RunState;
import org.whitneypic.simulation.Progress;

/** The words of the Runs view. */
class RunLabelsTest {
    @Test
    void anUnfinishedRunIsNeverRoundedUpToAHundredPercent() {
        assertEquals(
                "Stopped, 99%, step 9999",
                RunLabels.standing(RunState.STOPPED, new Progress(9999, 10_000, Optional.empty())));
    }

    @Test
    void theDayIsLeftOutOnlyIfItIsTodayInTheUsersZone() {
        ZonedDateTime now = ZonedDateTime.parse("2026-03-02T09:00+02:00");
        assertEquals("01:30", RunLabels.time(Instant.parse("2026-03-01T23:30:00Z"), now));
        assertEquals("2026-03-01 23:30", RunLabels.time(Instant.parse("2026-03-01T21:30:00Z"), now));
    }
}
