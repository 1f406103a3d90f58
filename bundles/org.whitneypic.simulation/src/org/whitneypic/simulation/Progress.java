package org.whitneypic.simulation;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * How far a run has come.
 *
 * @param step the steps done
 * @param steps the steps in all
 * @param left the time still needed at the recent pace, once there is one
 */
public record Progress(long step, long steps, Optional<Duration> left) {

    /** The share that is done, from 0 to 1. */
    public double fraction() {
        return steps == 0 ? 1 : (double) step / steps;
    }

    /** As in "step 1200 of 60000, 0:42 left". */
    public String text() {
        return "step " + step + " of " + steps
                + left.map(time -> ", " + clock(time) + " left").orElse("");
    }

    private static String clock(Duration time) {
        return time.toHours() == 0
                ? String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart())
                : String.format(
                        Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }
}
