package org.whitneypic.engine.particles;

import java.util.Arrays;
import org.whitneypic.engine.ranks.Tiling;

/**
 * The slots that particles leave in the bins which one worker is advancing. A kernel marks them. Once their particles
 * have been read they are holes, which those that land in the same cell may take. The rest are filled at the end, and
 * then no mark is left.
 *
 * <p>Masks stand for branches here, which would often be mispredicted.
 */
final class Holes {
    /** It has all bits set. */
    static final int NONE = -1;

    /** For each cell, the first in a chain of its blocks with holes. */
    private final int[] first = new int[Tiling.MOST_CELLS];

    private int[] next = {};
    private int[] marks = {};
    private int[] listed = {};
    private int count;

    Holes() {
        Arrays.fill(first, NONE);
    }

    /** Makes room for the marks of all blocks. */
    void cover(Bins bins) {
        if (marks.length < bins.blockCount()) {
            int blocks = bins.blockCount() + bins.blockCount() / 2;
            next = Arrays.copyOf(next, blocks);
            marks = Arrays.copyOf(marks, blocks);
            listed = Arrays.copyOf(listed, blocks);
        }
    }

    /** For each block, a bit for each lane that is marked. */
    int[] marks() {
        return marks;
    }

    void mark(Bins bins, int slot) {
        marks[bins.block(slot)] |= 1 << bins.lane(slot);
    }

    /** Lists the blocks with marks, and counts them. */
    int list(Bins bins) {
        int found = 0;
        for (int block = 0; block < bins.blockCount(); block++) {
            listed[found] = block;
            found += -marks[block] >>> Integer.SIZE - 1;
        }
        count = found;
        return found;
    }

    int listed(int index) {
        return listed[index];
    }

    /** Makes holes of a block's marked lanes, which it returns. They must be read before the next {@link #take}. */
    int open(int block, int bin) {
        next[block] = first[bin];
        first[bin] = block;
        return marks[block];
    }

    /** The slot of one of a cell's holes, which is then no longer one, or {@link #NONE}. */
    int take(Bins bins, int bin) {
        int none = first[bin] >> Integer.SIZE - 1;
        int block = first[bin] & ~none;
        int lanes = marks[block];
        int rest = lanes & (lanes - 1 | none);
        marks[block] = rest;
        int usedUp = rest - 1 >> Integer.SIZE - 1;
        first[bin] = next[block] & usedUp | block & ~usedUp | none;
        return bins.slot(block, Integer.numberOfTrailingZeros(lanes)) | none;
    }

    /** Fills the holes that are left. All marked blocks must have been listed and opened. */
    void fill(Bins bins) {
        cover(bins);
        int[] owners = bins.owners();
        int left = 0;
        for (int i = 0; i < count; i++) {
            int block = listed[i];
            first[owners[block]] = NONE;
            listed[left] = block;
            left += -marks[block] >>> Integer.SIZE - 1;
        }
        while (left > 0) {
            int block = listed[left - 1];
            if (marks[block] != 0) {
                fillOne(bins, block);
            }
            left -= marks[block] - 1 >>> Integer.SIZE - 1; // 1 once the block has no more
        }
    }

    /** What is in the cell's last slot moves in. If that is a hole too, so does its mark. */
    private void fillOne(Bins bins, int block) {
        int lane = Integer.numberOfTrailingZeros(marks[block]);
        marks[block] &= ~(1 << lane);
        int last = bins.remove(bins.slot(block, lane));
        int donor = bins.block(last);
        int mark = marks[donor] >> bins.lane(last) & 1;
        marks[donor] &= ~(1 << bins.lane(last));
        marks[block] |= mark << lane;
    }
}
