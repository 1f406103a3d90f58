package org.whitneypic.sweep;

import org.whitneypic.simulation.RunOptions;

/**
 * How a machine is shared among points.
 *
 * @param jobs the points that run at once
 * @param threads of each
 */
record Share(int jobs, int threads) {
    /** Points may grow as they run, and differ from the one that was measured. */
    private static final int MEMORY_MARGIN = 2;

    /** Whole points use cores better than threads do, so threads get only what points leave. */
    static Share of(SweepTask.Run task, int points, long bytesEach, int cores, long memory) {
        int fitting = Math.clamp(
                memory / MEMORY_MARGIN / Math.max(1, bytesEach),
                1,
                Math.max(1, cores / task.threads().orElse(1)));
        int jobs = Math.min(points, task.jobs().orElse(fitting));
        return new Share(jobs, task.threads().orElse(Math.clamp(cores / jobs, 1, RunOptions.MOST_THREADS)));
    }
}
