package org.whitneypic.engine.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Jobs on a team of threads. */
class WorkersTest {
    @Test
    void everyPartOfEveryJobRunsOnce() {
        int[] runs = new int[7];
        try (var workers = new Workers(3)) {
            for (int job = 0; job < 5000; job++) {
                workers.run(runs.length, (part, worker) -> runs[part]++, true);
            }
        }
        assertArrayEquals(IntStream.generate(() -> 5000).limit(7).toArray(), runs);
    }

    @Test
    void aLoopCoversItsRows() {
        int[] rows = new int[50_001];
        try (var workers = new Workers(2)) {
            workers.loop(rows.length, (from, to) -> IntStream.range(from, to).forEach(row -> rows[row] += row))
                    .run();
        }
        assertArrayEquals(IntStream.range(0, rows.length).toArray(), rows);
    }

    @Test
    void aPartsFailureReachesTheCallerAndTheTeamGoesOn() {
        try (var workers = new Workers(2)) {
            Workers.Job failing = (part, worker) -> {
                throw new OutOfMemoryError("part " + part);
            };
            assertThrows(OutOfMemoryError.class, () -> workers.run(8, failing, true));
            var done = new AtomicInteger();
            workers.run(8, (part, worker) -> done.incrementAndGet(), true);
            assertEquals(8, done.get());
        }
    }
}
