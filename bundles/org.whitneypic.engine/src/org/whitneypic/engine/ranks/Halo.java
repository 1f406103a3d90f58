package org.whitneypic.engine.ranks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Copies of those elements of a vector that a rank reads but others hold, and the messages that renew them. */
public final class Halo {
    /** Takes note of who reads what. Every rank must be told of all ranks' needs. */
    public static final class Needs {
        private final Layout layout;
        private final Map<Integer, BitSet> fromOthers = new TreeMap<>();
        private final Map<Integer, BitSet> fromHere = new TreeMap<>();

        public Needs(Layout layout) {
            this.layout = layout;
        }

        public void add(int reader, int index) {
            int owner = layout.owner(index);
            if (reader != owner && reader == layout.team().rank()) {
                fromOthers.computeIfAbsent(owner, _ -> new BitSet()).set(index);
            } else if (reader != owner && layout.owns(index)) {
                fromHere.computeIfAbsent(reader, _ -> new BitSet()).set(layout.place(index));
            }
        }

        /** Tells where the halo will keep each element that this rank needs. */
        public IntUnaryOperator places() {
            Map<Integer, Integer> places = new HashMap<>();
            fromOthers.values().forEach(indices -> indices.stream().forEach(i -> places.put(i, places.size())));
            return index -> Objects.requireNonNull(places.get(index));
        }
    }

    private final Team team;
    private final int[] readers;
    private final int[][] wanted;
    private final int[] owners;
    private final int[] counts;
    private final double[] message;
    private final double[] values;

    public Halo(Needs needs) {
        team = needs.layout.team();
        readers = needs.fromHere.keySet().stream().mapToInt(rank -> rank).toArray();
        wanted = needs.fromHere.values().stream()
                .map(places -> places.stream().toArray())
                .toArray(int[][]::new);
        owners = needs.fromOthers.keySet().stream().mapToInt(rank -> rank).toArray();
        counts =
                needs.fromOthers.values().stream().mapToInt(BitSet::cardinality).toArray();
        values = new double[Arrays.stream(counts).sum()];
        int longest =
                Arrays.stream(wanted).mapToInt(places -> places.length).max().orElse(0);
        message = new double[Math.max(values.length, longest)];
    }

    public int count() {
        return values.length;
    }

    /** Sends the neighbours what they read of this rank's share. */
    public void send(double[] share) {
        for (int k = 0; k < readers.length; k++) {
            int[] places = wanted[k];
            for (int i = 0; i < places.length; i++) {
                message[i] = share[places[i]];
            }
            team.exchange().send(readers[k], message, places.length);
        }
    }

    /** Waits for what the neighbours have sent. The array is good until the next call. */
    public double[] receive() {
        int at = 0;
        for (int k = 0; k < owners.length; k++) {
            team.receive(owners[k], message, counts[k]);
            System.arraycopy(message, 0, values, at, counts[k]);
            at += counts[k];
        }
        return values;
    }
}
