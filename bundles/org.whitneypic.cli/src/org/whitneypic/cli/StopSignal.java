package org.whitneypic.cli;

import java.util.concurrent.CompletableFuture;

/**
 * Holds back the exit that SIGINT, SIGTERM or SIGHUP begins, from its making until it is closed. The Java runtime then
 * exits with 128 plus the signal's number.
 */
final class StopSignal implements AutoCloseable {
    private final CompletableFuture<Void> received = new CompletableFuture<>();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    private StopSignal() {}

    static StopSignal watch() {
        var signal = new StopSignal();
        Runtime.getRuntime().addShutdownHook(new Thread(signal::holdExit, "Whitney stop"));
        return signal;
    }

    private void holdExit() {
        if (!closed.isDone()) {
            received.complete(null);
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
