package org.whitneypic.simulation;

import java.time.Duration;
import java.util.Optional;

/** Decides when progress is worth reporting, and tells the time left from the pace of the last few seconds. */
final class Pace {

    private static final long REPORT_NANOS = 200_000_000;

    /** The time over which an earlier pace, such as that before the JIT has warmed up, fades by the factor e. */
    private static final double MEMORY_NANOS = 5e9;

    private final long steps;
    private long reportedStep;
    private long reportedAt;
    private double recentSteps;
    private double recentNanos;

    /** Starts at step 0. Times are in nanoseconds, from any origin. */
    Pace(long steps, long now) {
        this.steps = steps;
        this.reportedAt = now;
    }

    /** Starts at a later step instead. */
    void startAt(long step) {
        reportedStep = step;
    }

    /** Leaves out a time in which the run stood still. */
    void skip(long nanos) {
        reportedAt += nanos;
    }

    boolean isDue(long now) {
        return now - reportedAt >= REPORT_NANOS;
    }

    Progress report(long step, long now) {
        double kept = Math.exp((reportedAt - now) / MEMORY_NANOS);
        recentSteps = recentSteps * kept + (step - reportedStep);
        recentNanos = recentNanos * kept + (now - reportedAt);
        reportedStep = step;
        reportedAt = now;
        if (step == steps || recentSteps == 0) {
            return new Progress(step, steps, Optional.empty());
        }
        long seconds = (long) Math.ceil((steps - step) * recentNanos / recentSteps / 1e9);
        return new Progress(step, steps, Optional.of(Duration.ofSeconds(seconds)));
    }
}
