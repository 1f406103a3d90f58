package org.whitneypic.results;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Does one thread's writing on another, in order. What waits holds no more than a budget of memory, plus the newest
 * task's. After a failure no task is done, and every call throws it.
 */
final class Backlog implements AutoCloseable {
    /** What a task counts for at least, which bounds their number. */
    private static final long LEAST_BYTES = 1 << 20;

    private final long budget;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("Whitney snapshots").daemon().factory());
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private CompletableFuture<?> newest = CompletableFuture.completedFuture(true);
    private long held;

    /** Something that writes. */
    @FunctionalInterface
    interface Task {
        void run() throws IOException;
    }

    /** A task that may not be done yet. */
    private record Waiting(CompletableFuture<?> done, long bytes) {}

    Backlog(long budget) {
        this.budget = budget;
    }

    /** Waits for room, and then hands over a task that keeps so many bytes in memory. */
    void add(long bytes, Task task) throws IOException {
        awaitRoom();
        then(task);
        waiting.add(new Waiting(newest, Math.max(bytes, LEAST_BYTES)));
        held += waiting.getLast().bytes();
    }

    /** Hands over a task that belongs to the one before, and so needs no room of its own. */
    void then(Task task) {
        newest = newest.thenRunAsync(
                () -> {
                    try {
                        task.run();
                    } catch (IOException e) {
                        throw new CompletionException(e);
                    }
                },
                thread);
    }

    /** Waits until what is not yet written fits the budget. */
    void awaitRoom() throws IOException {
        check();
        while (held > budget) {
            Waiting oldest = waiting.remove();
            held -= oldest.bytes();
            join(oldest.done());
        }
    }

    /** Throws a task's failure, if there has been one. */
    void check() throws IOException {
        if (newest.isCompletedExceptionally()) {
            join(newest);
        }
    }

    /** Waits until all tasks are done. */
    void await() throws IOException {
        join(newest);
    }

    private static void join(CompletableFuture<?> task) throws IOException {
        try {
            task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw new IOException(Causes.of(cause), e);
            }
            throw new IOException(
                    e.getCause() instanceof OutOfMemoryError
                            ? "the memory does not hold a snapshot, which snapshotParticles can make smaller"
                            : "a snapshot failed with " + e.getCause(),
                    e);
        }
    }

    /** Lets the tasks end, in whatever way, and then the thread. */
    @Override
    public void close() {
        newest.handle((_, _) -> true).join();
        thread.shutdown();
    }
}
