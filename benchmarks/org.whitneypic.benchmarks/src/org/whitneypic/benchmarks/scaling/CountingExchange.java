package org.whitneypic.benchmarks.scaling;

import java.util.LongSummaryStatistics;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.Halo;
import org.whitneypic.engine.ranks.Team;

/** Counts what a rank sends, by the class of the engine that sends it. */
final class CountingExchange implements Exchange {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    /** The sizes of the messages, in bytes. */
    final LongSummaryStatistics halos = new LongSummaryStatistics();

    final LongSummaryStatistics trees = new LongSummaryStatistics();
    final LongSummaryStatistics particles = new LongSummaryStatistics();

    private final Exchange real;
    private boolean counting;

    CountingExchange(Exchange real) {
        this.real = real;
    }

    void startCounting() {
        counting = true;
    }

    @Override
    public void send(int peer, double[] values, int count) {
        if (counting) {
            Class<?> sender = STACK.getCallerClass();
            (sender == Halo.class ? halos : sender == Team.class ? trees : particles)
                    .accept((long) count * Double.BYTES);
        }
        real.send(peer, values, count);
    }

    @Override
    public int rank() {
        return real.rank();
    }

    @Override
    public int size() {
        return real.size();
    }

    @Override
    public int await(int peer) {
        return real.await(peer);
    }

    @Override
    public void receive(int peer, double[] values) {
        real.receive(peer, values);
    }

    @Override
    public void fail(String reason) {
        real.fail(reason);
    }
}
