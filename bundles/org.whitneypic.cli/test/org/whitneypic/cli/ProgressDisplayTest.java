package org.whitneypic.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.simulation.Progress;

/** Progress on a screen and in a log. */
class ProgressDisplayTest {
    private final Screen screen = new Screen();
    private final AtomicLong clock = new AtomicLong();

    private static Progress progress(long step, long steps) {
        return new Progress(step, steps, Optional.of(Duration.ofSeconds(steps - step)));
    }

    /** What a terminal shows after text with carriage returns in it. */
    private String visible() {
        var line = new StringBuilder();
        for (String drawn : screen.err().toString().split("\r")) {
            line.replace(0, drawn.length(), drawn);
        }
        return line.toString().strip();
    }

    @Test
    void theBarIsFilledByTheShareDoneAndLeavesNothingBehind() {
        var display = new ProgressDisplay(screen.terminal(true, 120), clock::get);
        display.progressed(progress(1, 4000));
        display.progressed(progress(3000, 4000));
        assertEquals("[" + "#".repeat(30) + "-".repeat(10) + "]  75% step 3000 of 4000, 16:40 left", visible());
        display.progressed(new Progress(4000, 4000, Optional.empty()));
        assertEquals("[" + "#".repeat(40) + "] 100% step 4000 of 4000", visible());
        display.erase();
        assertEquals("", visible());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20, 60, 80})
    void theLineNeverWraps(int columns) {
        var display = new ProgressDisplay(screen.terminal(true, columns), clock::get);
        display.progressed(progress(500_000, 1_000_000));
        display.erase();
        assertTrue(Arrays.stream(screen.err().toString().split("\r")).allMatch(line -> line.length() < columns));
    }

    @Test
    void aDaysLogHoldsFewPlainLines() {
        var display = new ProgressDisplay(screen.terminal(false, 80), clock::get);
        for (int second = 1; second <= 86_400; second++) {
            clock.set(Duration.ofSeconds(second).toNanos());
            display.progressed(progress(second, 86_400));
        }
        long lines = screen.err().toString().lines().count();
        assertTrue(lines >= 144 && lines < 160, "one every ten minutes and a few more at first, not " + lines);
        assertFalse(screen.err().toString().contains("#"));
    }
}
