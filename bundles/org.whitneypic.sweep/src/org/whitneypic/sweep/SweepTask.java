package org.whitneypic.sweep;

import java.util.OptionalInt;

/** What a {@link SweepJob} is to do with a sweep. */
public sealed interface SweepTask {
    /**
     * Runs the points that are not finished, on this machine, and collects all.
     *
     * @param jobs how many run at once; else as many as there are cores and memory for
     * @param threads of each; else its share of the cores
     * @param overwrite whether outdated points are discarded; if not, they are refused
     */
    record Run(OptionalInt jobs, OptionalInt threads, boolean overwrite) implements SweepTask {}

    /**
     * Writes a Slurm job array of the points that are not finished.
     *
     * @param jobs how many may run at once; else Slurm decides
     * @param threads the cores of each; else one
     * @param overwrite as for {@link Run}
     */
    record Script(OptionalInt jobs, OptionalInt threads, boolean overwrite) implements SweepTask {}

    /** Runs nothing, and makes the table and the plot of what is there. */
    record Collect() implements SweepTask {}

    /** Runs one point of a stored sweep, and writes only into that point's folder: a task of the job array. */
    record One(int number, OptionalInt threads) implements SweepTask {}
}
