package org.whitneypic.engine.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A team of threads for jobs that last microseconds. The calling thread works too, idle threads spin briefly before
 * they sleep, and running a job allocates nothing, none of which the JDK's executors offer. One thread at a time may
 * call it.
 */
public final class Workers implements AutoCloseable {
    /** The parts of a job. Which worker runs a part, and when, must not change its result. */
    @FunctionalInterface
    public interface Job {
        void run(int part, int worker);
    }

    /** A loop's body for the indices from one up to, but not including, another. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    /** A loop's body that sums up its indices in one number. */
    @FunctionalInterface
    public interface RangeSum {
        double over(int from, int to);
    }

    private static final int ROWS_PER_PART = 4096;
    private static final int SPINS_BEFORE_YIELD = 1 << 10;
    private static final int SPINS_BEFORE_SLEEP = 1 << 13;

    private final Thread[] helpers;

    /** The first unclaimed part in the high half, and the number of unclaimed parts in the low half. */
    private final AtomicLong unclaimed = new AtomicLong();

    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger sleepers = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean closed;

    // Written before parts are offered, and read only while a claimed part keeps the job from ending.
    private Job job = (part, worker) -> {};

    public Workers(int threads) {
        helpers = new Thread[threads - 1];
        for (int i = 0; i < helpers.length; i++) {
            int worker = i + 1;
            helpers[i] = Thread.ofPlatform()
                    .daemon()
                    .name("Whitney worker " + worker)
                    .start(() -> serve(worker));
        }
    }

    /** The number of threads, the caller's included. Workers are numbered from 0. */
    public int count() {
        return helpers.length + 1;
    }

    /** A loop over rows that is shared out when it is long enough to repay that. */
    public Runnable loop(int rows, Range body) {
        int pieces = Math.max(1, rows / ROWS_PER_PART);
        Job loop = (part, worker) -> body.run(cut(rows, part, pieces), cut(rows, part + 1, pieces));
        return () -> run(pieces, loop, true);
    }

    /** A sum over rows, in pieces that do not depend on the number of threads. */
    public DoubleSupplier sum(int rows, RangeSum body) {
        return fold(rows, body, Double::sum);
    }

    /** The largest of 0 and what the pieces of a loop over rows give. */
    public DoubleSupplier max(int rows, RangeSum body) {
        return fold(rows, body, Math::max);
    }

    private DoubleSupplier fold(int rows, RangeSum body, DoubleBinaryOperator combine) {
        double[] terms = new double[Math.max(1, rows / ROWS_PER_PART)];
        Job loop = (part, worker) ->
                terms[part] = body.over(cut(rows, part, terms.length), cut(rows, part + 1, terms.length));
        return () -> {
            run(terms.length, loop, true);
            double result = 0;
            for (double term : terms) {
                result = combine.applyAsDouble(result, term);
            }
            return result;
        };
    }

    private static int cut(int rows, int part, int pieces) {
        return (int) ((long) rows * part / pieces);
    }

    /**
     * Runs every part of a job, and throws what a part threw.
     *
     * @param shared false for a job so short that the caller had better do it alone
     */
    public void run(int partCount, Job work, boolean shared) {
        if (!shared || partCount < 2 || helpers.length == 0) {
            for (int part = 0; part < partCount; part++) {
                work.run(part, 0);
            }
            return;
        }
        job = work;
        unfinished.set(partCount);
        unclaimed.set(partCount);
        if (sleepers.get() > 0) {
            wake();
        }
        drain(0);
        for (int spins = 0; unfinished.get() > 0; spins++) {
            pause(spins);
        }
        switch (failure.getAndSet(null)) {
            case null -> {}
            case Error error -> throw error;
            case RuntimeException exception -> throw exception;
            case Throwable other -> throw new IllegalStateException(other);
        }
    }

    private void serve(int worker) {
        int spins = 0;
        while (!closed) {
            if ((int) unclaimed.get() > 0) {
                drain(worker);
                spins = 0;
            } else if (spins < SPINS_BEFORE_SLEEP) {
                pause(spins++);
            } else {
                sleepers.incrementAndGet();
                if ((int) unclaimed.get() == 0 && !closed) {
                    LockSupport.park(this);
                }
                sleepers.decrementAndGet();
                spins = 0;
            }
        }
    }

    /**
     * Even workers claim from the front and odd ones from the back, so that from job to job they meet the data that
     * their caches hold. Claims shrink with what is left, so they are few and yet end together.
     */
    private void drain(int worker) {
        int finished = 0;
        for (long state = unclaimed.get(); (int) state > 0; state = unclaimed.get()) {
            int left = (int) state;
            int count = Math.max(1, left / (2 * count()));
            boolean front = worker % 2 == 0;
            if (unclaimed.compareAndSet(state, state - count + (front ? (long) count << Integer.SIZE : 0))) {
                int first = (int) (state >> Integer.SIZE) + (front ? 0 : left - count);
                for (int part = first; part < first + count; part++) {
                    attempt(part, worker);
                }
                finished += count;
            }
        }
        unfinished.addAndGet(-finished);
    }

    private void attempt(int part, int worker) {
        try {
            job.run(part, worker);
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    private static void pause(int spins) {
        if (spins < SPINS_BEFORE_YIELD) {
            Thread.onSpinWait();
        } else {
            Thread.yield();
        }
    }

    private void wake() {
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }

    @Override
    public void close() {
        closed = true;
        wake();
    }
}
