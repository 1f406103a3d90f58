package org.whitneypic.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.engine.particles.Tracker;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.state.Archive;

/**
 * A run in progress, for one thread at a time. Its results are the same bytes on any number of threads, and agree to
 * round-off on any number of ranks.
 *
 * <p>Rank 0 leads: it drives its engine as a single process does, and gets whole results. Each call tells the other
 * ranks, which {@link #follow}, to do their part. After a call has thrown, only {@link #close} is left, and the caller
 * owes the other ranks an {@link Exchange#fail}.
 */
public final class Engine implements AutoCloseable {
    /** What the leader has the other ranks do. */
    private enum Order {
        STEP,
        MEASURE,
        FIELDS,
        SAMPLE,
        NEW_TRACKER,
        TRACK,
        SAVE,
        END
    }

    private static final List<Order> ORDERS = List.of(Order.values());

    private final Domain domain;
    private final Team team;
    private final List<Tracker> trackers = new ArrayList<>();

    /** An order and two numbers that go with it. */
    private final double[] message = new double[3];

    /** Whether the other ranks wait for an order, as they do not after a call that broke off. */
    private boolean awaited = true;

    Engine(Domain domain, Team team) {
        this.domain = domain;
        this.team = team;
    }

    private void order(Order order, int first, int second) {
        awaited = false;
        message[0] = order.ordinal();
        message[1] = first;
        message[2] = second;
        team.broadcast(message);
    }

    private <T> T done(T result) {
        awaited = true;
        return result;
    }

    /** Does this rank's part of whatever the leader does, until that closes its engine. */
    public void follow() throws BreakdownException, IOException {
        while (true) {
            team.broadcast(message);
            int first = (int) message[1];
            int second = (int) message[2];
            switch (ORDERS.get((int) message[0])) {
                case STEP -> advance();
                case MEASURE -> domain.measure();
                case FIELDS -> domain.observer().fields(stepCount(), time());
                case SAMPLE -> domain.observer().particles(first, second, stepCount(), time());
                case NEW_TRACKER -> addTracker(first, new long[second]);
                case TRACK -> domain.observer().particles(trackers.get(first), stepCount(), time());
                case SAVE -> domain.save(Archive.NOWHERE);
                case END -> {
                    return;
                }
            }
        }
    }

    /** Advances the fields and particles from step n to n + 1. */
    public void step() throws BreakdownException {
        order(Order.STEP, 0, 0);
        advance();
        awaited = true;
    }

    private void advance() throws BreakdownException {
        domain.step();
        domain.rebalance();
    }

    /** The wall time that this engine has spent in a phase so far, waiting for other ranks included. */
    public double seconds(Phase phase) {
        return domain.seconds(phase);
    }

    /** The steps taken so far. */
    public long stepCount() {
        return domain.stepCount();
    }

    /** In s. */
    public double time() {
        return domain.time();
    }

    /** The particles advanced, summed over the steps so far. */
    public long particleSteps() {
        return domain.particleSteps();
    }

    /** How often this engine has partitioned its run anew. */
    public int rebalancings() {
        return domain.rebalancings();
    }

    /** Takes a row of diagnostics. The scales of later residuals depend on which steps were measured. */
    public Measurement measure() throws BreakdownException {
        order(Order.MEASURE, 0, 0);
        return done(domain.measure());
    }

    public FieldSnapshot fields() {
        order(Order.FIELDS, 0, 0);
        return done(domain.observer().fields(stepCount(), time()).orElseThrow());
    }

    public ParticleSnapshot particles(int species) {
        return sample(species, Integer.MAX_VALUE);
    }

    /** A species, thinned to about so many particles at most. */
    public ParticleSnapshot sample(int species, int most) {
        order(Order.SAMPLE, species, most);
        return done(domain.observer().particles(species, most, stepCount(), time()));
    }

    /** Gives, at whatever step it is asked, the particles with these ids that exist. Asking is cheap. */
    public Supplier<ParticleSnapshot> tracker(int species, long[] ids) {
        order(Order.NEW_TRACKER, species, ids.length);
        int number = done(addTracker(species, ids));
        return () -> {
            order(Order.TRACK, number, 0);
            return done(domain.observer().particles(trackers.get(number), stepCount(), time()));
        };
    }

    /** Adds one for the leader's ids, and returns its number. */
    private int addTracker(int species, long[] ids) {
        double[] leaders = Arrays.stream(ids).asDoubleStream().toArray();
        team.broadcast(leaders);
        trackers.add(domain.tracker(
                species, Arrays.stream(leaders).mapToLong(id -> (long) id).toArray()));
        return trackers.size() - 1;
    }

    /** Writes all that the run needs to go on, on any number of threads and ranks. It changes nothing. */
    public void save(Archive archive) throws IOException {
        order(Order.SAVE, 0, 0);
        domain.save(archive);
        awaited = true;
    }

    /** Ends the run's threads, and lets the other ranks go. */
    @Override
    public void close() {
        team.workers().close();
        if (team.leads() && awaited) {
            order(Order.END, 0, 0);
        }
    }
}
