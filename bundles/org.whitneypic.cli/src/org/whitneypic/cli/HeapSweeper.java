package org.whitneypic.cli;

import java.time.Duration;

/**
 * Keeps the process close to the memory that it needs. The parallel collector looks at its old generation only when the
 * heap has reached its limit, so what set-up and snapshots discard would pile up to most of the machine's memory. This
 * asks for a collection whenever the heap has grown since the last one. A time step allocates nothing, and meets none.
 */
final class HeapSweeper {
    /** The start script sets this property when it has chosen the collector. */
    private static final String WANTED = "whitney.sweep";

    private static final long LEAST_GROWTH = 112L << 20;

    /** Up to this size the heap may grow by the least amount, and then by a share of the rest as well. */
    private static final long SMALL_HEAP = 1536L << 20;

    private static final int SHARE_OF_GROWTH = 4;
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

    /** A collection takes about 0.1 ms a megabyte, and work goes on for longer than that before the next. */
    private static final Duration RESPITE_PER_MEGABYTE = Duration.ofNanos(150_000);

    private HeapSweeper() {}

    static void startIfWanted() {
        if (Boolean.getBoolean(WANTED)) {
            Thread.ofPlatform().daemon().name("Heap sweeper").start(HeapSweeper::sweep);
        }
    }

    private static boolean isDue(long used, long kept) {
        return used - kept > LEAST_GROWTH + Math.max(0, kept - SMALL_HEAP) / SHARE_OF_GROWTH;
    }

    private static void sweep() {
        long kept = used();
        try {
            while (true) {
                Thread.sleep(BETWEEN_LOOKS);
                if (isDue(used(), kept)) {
                    System.gc();
                    kept = used();
                    Thread.sleep(RESPITE_PER_MEGABYTE.multipliedBy(kept >> 20));
                }
            }
        } catch (InterruptedException | OutOfMemoryError _) {
            // The command reports a lack of memory itself, and a full heap is collected unasked.
        }
    }

    private static long used() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
