package org.whitneypic.engine.ranks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.whitneypic.engine.parallel.Workers;

/**
 * A rank's threads, and its means of agreeing with the other ranks. All ranks must make the same collective calls in
 * the same order, and all get the same bits from them. With one rank they do nothing.
 */
public final class Team {
    private static final double[] NOTHING = {};

    private final Workers workers;
    private final Exchange exchange;
    private final double[] number = new double[1];
    private final double[] fewOthers = new double[64];

    public Team(Workers workers, Exchange exchange) {
        this.workers = workers;
        this.exchange = exchange;
    }

    public static Team alone(Workers workers) {
        return new Team(workers, Exchange.ALONE);
    }

    public Workers workers() {
        return workers;
    }

    public Exchange exchange() {
        return exchange;
    }

    public int rank() {
        return exchange.rank();
    }

    public int size() {
        return exchange.size();
    }

    public boolean isAlone() {
        return size() == 1;
    }

    public boolean leads() {
        return rank() == 0;
    }

    public double sum(double value) {
        number[0] = value;
        sum(number);
        return number[0];
    }

    /** The sum of whole numbers, exact up to 2⁵³. */
    public long count(long own) {
        return (long) sum(own);
    }

    public double max(double value) {
        number[0] = value;
        combine(number, Math::max);
        return number[0];
    }

    /** Replaces each element by its sum over the ranks. */
    public void sum(double[] values) {
        combine(values, Double::sum);
    }

    /** Combines up a binary tree, whose root then hands the result down. */
    private void combine(double[] values, DoubleBinaryOperator operator) {
        for (int bit = 1; bit < size(); bit *= 2) {
            if ((rank() & bit) != 0) {
                send(rank() - bit, values);
                break;
            }
            if (rank() + bit < size()) {
                double[] others = values.length <= fewOthers.length ? fewOthers : new double[values.length];
                receive(rank() + bit, others, values.length);
                for (int i = 0; i < values.length; i++) {
                    values[i] = operator.applyAsDouble(values[i], others[i]);
                }
            }
        }
        broadcast(values);
    }

    /** Gives every rank the leader's values. */
    public void broadcast(double[] values) {
        int lowest = leads() ? Integer.highestOneBit(2 * size() - 1) : Integer.lowestOneBit(rank());
        if (!leads()) {
            receive(rank() - lowest, values, values.length);
        }
        for (int bit = lowest / 2; bit > 0; bit /= 2) {
            if (rank() + bit < size()) {
                send(rank() + bit, values);
            }
        }
    }

    /** Gives the leader every rank's values in their order, and the others an empty list. */
    public List<double[]> gather(double[] values) {
        if (!leads()) {
            awaitCall();
            send(0, values);
            return List.of();
        }
        List<double[]> all = new ArrayList<>(List.of(values));
        for (int peer = 1; peer < size(); peer++) {
            all.add(callFor(peer));
        }
        return all;
    }

    /** Has a rank send its next large message. Unasked, all ranks' would pile up at the leader. */
    public double[] callFor(int peer) {
        send(peer, NOTHING);
        return receive(peer);
    }

    /** Waits until the leader calls for the next message. */
    public void awaitCall() {
        receive(0, NOTHING, 0);
    }

    public void send(int peer, double[] values) {
        exchange.send(peer, values, values.length);
    }

    public double[] receive(int peer) {
        double[] values = new double[exchange.await(peer)];
        exchange.receive(peer, values);
        return values;
    }

    /** Takes a message whose length is known. */
    void receive(int peer, double[] values, int count) {
        if (exchange.await(peer) != count) {
            throw new IllegalStateException("Ranks " + rank() + " and " + peer + " have fallen out of step."
                    + " Give all ranks the same files, and use sources that do the same on each.");
        }
        exchange.receive(peer, values);
    }
}
