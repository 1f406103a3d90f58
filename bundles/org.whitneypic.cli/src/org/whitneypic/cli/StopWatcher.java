package org.whitneypic.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.whitneypic.results.Destination;
import org.whitneypic.simulation.StopRequest;

/** Looks for a {@link StopRequest} in the folder of a run that is going on. */
final class StopWatcher implements Consumer<Path>, AutoCloseable {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

    private final Runnable stop;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Whitney stop request").daemon().factory());

    /** A request that is there already was meant for an earlier run, and is dropped. */
    StopWatcher(Destination destination, Runnable stop) {
        this.stop = stop;
        switch (destination) {
            case Destination.At at -> StopRequest.take(at.folder());
            case Destination.Resumed resumed -> StopRequest.take(resumed.folder());
            case Destination.Beside _ -> {}
        }
    }

    /** Begins to watch the folder that the run has taken. */
    @Override
    public void accept(Path folder) {
        timer.scheduleWithFixedDelay(() -> look(folder), 0, BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void look(Path folder) {
        if (StopRequest.take(folder)) {
            stop.run();
        }
    }

    @Override
    public void close() {
        timer.close();
    }
}
