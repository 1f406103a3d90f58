package org.whitneypic.benchmarks.scaling;

import java.util.Arrays;
import java.util.List;

/**
 * The predicted time of a step, with one core a rank, on an assumed network. Nothing overlaps, and each phase and each
 * round of messages lasts as long as its slowest rank takes. All times are in s.
 *
 * @param latency of a round
 * @param overhead for each message that a rank sends or receives
 * @param bandwidth of a rank in each direction, in bytes a second
 */
record Model(String name, double latency, double overhead, double bandwidth) {
    static final List<Model> NETWORKS =
            List.of(new Model("fast", 2e-6, 0.5e-6, 1e9), new Model("slow", 30e-6, 5e-6, 1e8));

    static final int ITERATIONS = 17;

    /** How often a step hands on the particles that are between tiles, if only to find that none is left. */
    static final int DELIVERIES = 5;

    /** One for each delivery, one for the number of particles, and the solver's looks at its residual. */
    static final int SUMS = DELIVERIES + 1 + 3;

    // Measured on one core, on tetrahedra.
    private static final double SECONDS_A_PARTICLE = 13e-9;
    private static final double SECONDS_A_CELL = 0.27e-6;

    /** The parts of a step's time. */
    record Step(double particles, double fields, double halos, double others) {
        double total() {
            return particles + fields + halos + others;
        }
    }

    static double alone(Traffic traffic) {
        return SECONDS_A_PARTICLE * Arrays.stream(traffic.particles).sum()
                + SECONDS_A_CELL * Arrays.stream(traffic.cells).sum();
    }

    Step step(Traffic traffic) {
        int depth = Integer.SIZE - Integer.numberOfLeadingZeros(traffic.ranks - 1);
        double trees = (2 * SUMS + 1) * depth * (latency + 2 * overhead);
        double crossers = seconds(traffic.crossers, 1) + (DELIVERIES - 1) * seconds(traffic.crossers, 0);
        return new Step(
                SECONDS_A_PARTICLE * Arrays.stream(traffic.particles).max().orElseThrow(),
                SECONDS_A_CELL * Arrays.stream(traffic.cells).max().orElseThrow(),
                traffic.halos(1, ITERATIONS).stream()
                        .mapToDouble(round -> seconds(round, 1))
                        .sum(),
                crossers + trees);
    }

    /** The time of a round that carries a share of its bytes. */
    private double seconds(Round round, double share) {
        double slowest = 0;
        for (int rank = 0; rank < round.peers.length; rank++) {
            double bytes = share * Math.max(round.bytesSent[rank], round.bytesReceived[rank]);
            double messages = round.messagesSent[rank] + round.messagesReceived[rank];
            slowest = Math.max(slowest, overhead * messages + bytes / bandwidth);
        }
        return latency + slowest;
    }
}
