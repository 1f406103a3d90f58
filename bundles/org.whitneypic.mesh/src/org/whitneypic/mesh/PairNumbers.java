package org.whitneypic.mesh;

import java.util.Arrays;

/** Numbers ordered pairs of integers by first use: a hash table on primitive arrays. */
public final class PairNumbers {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** A pair's number plus one, or 0 where the slot is free. At most half are taken. */
    private int[] slots;

    private int[] pairs;
    private int size;

    /** An empty table, which grows past the expected number of pairs if it must. */
    public PairNumbers(int expected) {
        int capacity = 2 * Integer.highestOneBit(Math.max(expected, 4));
        pairs = new int[2 * capacity];
        slots = new int[2 * capacity];
    }

    /** The pair's number, which is the next free one if the pair is new. */
    public int number(int first, int second) {
        int slot = slot(first, second);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        pairs[2 * size] = first;
        pairs[2 * size + 1] = second;
        size++;
        slots[slot] = size;
        if (2 * size == pairs.length) {
            grow();
        }
        return size - 1;
    }

    /** The pair's number, or {@link Mesh#NONE} if it has none. */
    public int find(int first, int second) {
        return slots[slot(first, second)] - 1;
    }

    /** All pairs, in the order of their numbers. */
    int[] toArray() {
        return Arrays.copyOf(pairs, 2 * size);
    }

    private int slot(int first, int second) {
        long hash = ((long) first << Integer.SIZE | Integer.toUnsignedLong(second)) * GOLDEN_RATIO;
        hash = (hash ^ hash >>> Integer.SIZE) * GOLDEN_RATIO;
        int mask = slots.length - 1;
        int slot = (int) (hash >>> Integer.SIZE) & mask;
        while (slots[slot] != 0 && (pairs[2 * slots[slot] - 2] != first || pairs[2 * slots[slot] - 1] != second)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        pairs = Arrays.copyOf(pairs, 2 * pairs.length);
        slots = new int[pairs.length];
        for (int number = 0; number < size; number++) {
            slots[slot(pairs[2 * number], pairs[2 * number + 1])] = number + 1;
        }
    }
}
