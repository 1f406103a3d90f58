package org.whitneypic.model.file;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the line of a position in a text whose lines end in LF, CR LF or CR. */
final class LineIndex {

    private final int[] ends;

    LineIndex(String text) {
        ends = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n' || text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))
                .toArray();
    }

    /** The line, counted from 1. */
    int lineOf(int offset) {
        int found = Arrays.binarySearch(ends, offset);
        return found < 0 ? -found : found + 1;
    }
}
