package org.whitneypic.benchmarks.speed;

import org.whitneypic.benchmarks.Box;

/**
 * How thoroughly the cases are run.
 *
 * @param rounds runs of each case, of which the fastest counts
 * @param fewerSteps what the steps are divided by
 * @param coarser what the divisions of a box are divided by
 */
record Effort(int rounds, int fewerSteps, int coarser) {
    static final Effort FULL = new Effort(3, 1, 1);
    static final Effort QUICK = new Effort(1, 5, 1);
    static final Effort TINY = new Effort(1, 100, 8);

    Effort inRounds(int count) {
        return new Effort(count, fewerSteps, coarser);
    }

    Box box(Box full) {
        return new Box(full.dimension(), Math.ceilDiv(full.divisions(), coarser));
    }

    /** Whether the cases are those that the targets were set for. */
    boolean isFull() {
        return fewerSteps == 1 && coarser == 1;
    }
}
