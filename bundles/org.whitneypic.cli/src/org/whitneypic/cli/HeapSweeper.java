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
    private static final int SHARE_OF_GROWTH = 16;
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

    /** Work goes on for at least so many times the length of a collection before the next. */
    private static final int RESPITE = 3;

    private HeapSweeper() {}

    static void startIfWanted() {
        if (Boolean.getBoolean(WANTED)) {
            Thread.ofPlatform().daemon().name("Heap sweeper").start(HeapSweeper::sweep);
        }
    }

    private static boolean isDue(long used, long kept) {
        return used - kept > Math.max(LEAST_GROWTH, kept / SHARE_OF_GROWTH);
    }

    private static void sweep() {
        long kept = used();
        try {
            while (true) {
                Thread.sleep(BETWEEN_LOOKS);
                if (isDue(used(), kept)) {
                    long began = System.nanoTime();
                    System.gc();
                    kept = used();
                    Thread.sleep(Duration.ofNanos(RESPITE * (System.nanoTime() - began)));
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
