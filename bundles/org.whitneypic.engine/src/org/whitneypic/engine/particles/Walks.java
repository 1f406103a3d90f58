package org.whitneypic.engine.particles;

import java.util.Arrays;

/** The particles that a kernel leaves to the walker, each by its cell and its number there. */
final class Walks {
    private int[] entries = new int[64];
    private int size;

    void add(int cell, int n) {
        if (2 * size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
        }
        entries[2 * size] = cell;
        entries[2 * size + 1] = n;
        size++;
    }

    int size() {
        return size;
    }

    int cell(int index) {
        return entries[2 * index];
    }

    int number(int index) {
        return entries[2 * index + 1];
    }

    void clear() {
        size = 0;
    }
}
