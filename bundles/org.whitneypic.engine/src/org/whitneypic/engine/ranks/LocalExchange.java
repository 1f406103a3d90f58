package org.whitneypic.engine.ranks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An exchange between threads of one process, each of which stands for a rank. */
public final class LocalExchange implements Exchange {
    private static final long MILLISECONDS_BETWEEN_LOOKS = 20;

    private final int rank;
    private final List<LocalExchange> group;
    private final AtomicReference<@Nullable String> failure;

    /** By sender. */
    private final List<BlockingDeque<double[]>> inboxes;

    private LocalExchange(int rank, int size, List<LocalExchange> group, AtomicReference<@Nullable String> failure) {
        this.rank = rank;
        this.group = group;
        this.failure = failure;
        inboxes = Stream.<BlockingDeque<double[]>>generate(LinkedBlockingDeque::new)
                .limit(size)
                .toList();
    }

    /** The exchanges of so many ranks, in their order. */
    public static List<Exchange> group(int size) {
        List<LocalExchange> group = new ArrayList<>();
        var failure = new AtomicReference<@Nullable String>();
        for (int rank = 0; rank < size; rank++) {
            group.add(new LocalExchange(rank, size, group, failure));
        }
        return List.copyOf(group);
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return inboxes.size();
    }

    @Override
    public void send(int peer, double[] values, int count) {
        group.get(peer).inboxes.get(rank).addLast(Arrays.copyOf(values, count));
    }

    @Override
    public int await(int peer) {
        try {
            while (true) {
                double[] message = inboxes.get(peer).pollFirst(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
                if (message != null) {
                    inboxes.get(peer).addFirst(message);
                    return message.length;
                }
                String reason = failure.get();
                if (reason != null) {
                    throw new RankFailure(reason);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RankFailure("Rank " + rank + " was interrupted.");
        }
    }

    @Override
    public void receive(int peer, double[] values) {
        double[] message = inboxes.get(peer).removeFirst();
        System.arraycopy(message, 0, values, 0, message.length);
    }

    @Override
    public void fail(String reason) {
        failure.compareAndSet(null, reason);
    }
}
