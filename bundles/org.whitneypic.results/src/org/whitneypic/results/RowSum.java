package org.whitneypic.results;

import java.util.List;

/**
 * Sums up a table's rows as they come. A cell counts by its text, its row and its column's name, and an empty cell not
 * at all. So the sum outlasts a resume that adds or moves the columns of probes. Checkpoints store it, so the way
 * to it must not change.
 */
final class RowSum {
    private static final long ODD = 0x9E3779B97F4A7C15L;

    private final int[] columns;
    private Mark all = Mark.EMPTY;
    private Mark beforeLastStep = Mark.EMPTY;
    private long lastStep = -1;

    /** A number of rows, and their checksum. */
    record Mark(long rows, long checksum) {
        static final Mark EMPTY = new Mark(0, 0);
    }

    RowSum(List<String> names) {
        columns = names.stream().mapToInt(String::hashCode).toArray();
    }

    /** Adds the row that fills a text from a place on, without its line end. */
    void add(long step, CharSequence text, int start) {
        if (step != lastStep) {
            lastStep = step;
            beforeLastStep = all;
        }
        long sum = all.checksum();
        int at = start;
        for (int column : columns) {
            int first = at;
            long hash = all.rows() * ODD + column;
            for (; at < text.length() && text.charAt(at) != ','; at++) {
                hash = Long.rotateLeft((hash ^ text.charAt(at)) * ODD, 29);
            }
            sum += at > first ? hash : 0;
            at++;
        }
        all = new Mark(all.rows() + 1, sum);
    }

    /** Of the rows before a step, which is that of the last row or a later one. */
    Mark before(long step) {
        return step == lastStep ? beforeLastStep : all;
    }
}
