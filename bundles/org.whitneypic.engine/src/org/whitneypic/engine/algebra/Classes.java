package org.whitneypic.engine.algebra;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Items that are joined into classes, each running with or against its class. A class is led by its first item. */
public final class Classes {
    private final int[] parents;
    private final BitSet reversed = new BitSet();

    public Classes(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    public void join(int a, int b) {
        join(a, b, false);
    }

    public void join(int a, int b, boolean opposed) {
        int first = leader(a);
        int second = leader(b);
        if (first != second) {
            boolean flip = opposed ^ isReversed(a) ^ isReversed(b);
            parents[Math.max(first, second)] = Math.min(first, second);
            reversed.set(Math.max(first, second), flip);
        }
    }

    public int leader(int item) {
        int at = item;
        while (parents[at] != at) {
            int parent = parents[at];
            if (reversed.get(parent)) {
                reversed.flip(at);
            }
            parents[at] = parents[parent];
            at = parents[at];
        }
        return at;
    }

    public boolean isReversed(int item) {
        boolean flip = false;
        for (int at = item; parents[at] != at; at = parents[at]) {
            flip ^= reversed.get(at);
        }
        return flip;
    }

    /** Numbers the classes from 1, and gives each item ± that, or 0 if its class holds one of the excluded items. */
    public int[] codes(BitSet excluded) {
        var left = new BitSet();
        excluded.stream().forEach(item -> left.set(leader(item)));
        int[] codes = new int[parents.length];
        int next = 1;
        for (int item = 0; item < codes.length; item++) {
            int leader = leader(item);
            if (!left.get(leader)) {
                int code = leader == item ? next++ : codes[leader];
                codes[item] = isReversed(item) ? -code : code;
            }
        }
        return codes;
    }
}
