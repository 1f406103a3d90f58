package org.whitneypic.cli;

import java.util.concurrent.CompletableFuture;

/**
 * Holds back the exit that SIGINT, SIGTERM or SIGHUP begins, from {@link #arm} until it is closed. The Java runtime
 * then exits with 128 plus the signal's number.
 */
final class StopSignal implements AutoCloseable {
    private final CompletableFuture<Void> received = new CompletableFuture<>();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    /** One that is armed. */
    static StopSignal watch() {
        var signal = new StopSignal();
        signal.arm();
        return signal;
    }

    /** From now on a signal waits. Before, it ends the process at once. */
    void arm() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::holdExit, "Whitney stop"));
    }

    /** Stops the run as a signal does, but begins no exit. */
    void raise() {
        received.complete(null);
    }

    private void holdExit() {
        if (!closed.isDone()) {
            raise();
            closed.join();
        }
    }

    /** Runs the action when a signal comes, or at once if one has come. */
    void then(Runnable action) {
        received.thenRun(action);
    }

    @Override
    public void close() {
        closed.complete(null);
    }
}
