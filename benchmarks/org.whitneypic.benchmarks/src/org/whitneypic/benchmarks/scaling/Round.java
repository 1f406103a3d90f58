package org.whitneypic.benchmarks.scaling;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** The messages that all ranks send at one point of a step, before any of them can go on. */
final class Round {
    final double[] messagesSent;
    final double[] messagesReceived;
    final double[] bytesSent;
    final double[] bytesReceived;

    /** For each rank, those that it sends to or hears from. */
    final BitSet[] peers;

    private final BitSet pairs = new BitSet();

    Round(int ranks) {
        messagesSent = new double[ranks];
        messagesReceived = new double[ranks];
        bytesSent = new double[ranks];
        bytesReceived = new double[ranks];
        peers = Stream.generate(BitSet::new).limit(ranks).toArray(BitSet[]::new);
    }

    /** Adds to the one message that a rank sends another. */
    void add(int from, int to, double bytes) {
        if (!pairs.get(from * peers.length + to)) {
            pairs.set(from * peers.length + to);
            messagesSent[from]++;
            messagesReceived[to]++;
            peers[from].set(to);
            peers[to].set(from);
        }
        bytesSent[from] += bytes;
        bytesReceived[to] += bytes;
    }

    static double bytes(List<Round> rounds, int rank) {
        return rounds.stream().mapToDouble(round -> round.bytesSent[rank]).sum();
    }

    static double messages(List<Round> rounds, int rank) {
        return rounds.stream().mapToDouble(round -> round.messagesSent[rank]).sum();
    }
}
