package org.whitneypic.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Writing in the background. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BacklogTest {
    private static final long SIZE = 10 << 20;

    @Test
    void whatWaitsIsAtMostTheBudgetAndOneTask() throws IOException {
        var done = new AtomicInteger();
        try (var backlog = new Backlog(2 * SIZE)) {
            for (int added = 1; added <= 20; added++) {
                backlog.add(SIZE, () -> {
                    LockSupport.parkNanos(1_000_000);
                    done.incrementAndGet();
                });
                assertTrue(added - done.get() <= 3);
            }
            backlog.await();
            assertEquals(20, done.get());
        }
    }

    @Test
    void evenATaskAboveTheBudgetDoesNotHoldUpTheCaller() throws IOException {
        var gate = new Semaphore(0);
        try (var backlog = new Backlog(1)) {
            backlog.add(SIZE, gate::acquireUninterruptibly);
            gate.release();
            backlog.await();
            assertEquals(0, gate.availablePermits());
        }
    }

    @Test
    void aFailureReachesTheCallerAndEndsTheWriting() throws IOException {
        var later = new AtomicBoolean();
        try (var backlog = new Backlog(SIZE)) {
            backlog.add(1, () -> {
                throw new IOException("No space left on device");
            });
            backlog.then(() -> later.set(true));
            assertEquals(
                    "No space left on device",
                    assertThrows(IOException.class, backlog::await).getMessage());
            assertThrows(IOException.class, () -> backlog.add(1, () -> later.set(true)));
        }
        assertFalse(later.get());
    }
}
