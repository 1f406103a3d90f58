package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.ParticleSnapshot;

/** Following chosen particles from step to step. */
class TrackerTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void trackedParticlesAreThoseOfAFullSnapshotFromBirthToAbsorption(int dimension) throws Exception {
        long[] ids = LongStream.rangeClosed(0, 620).map(i -> 5 * i).toArray();
        try (Engine engine = ResumeTest.device(dimension, 1).start()) {
            Supplier<ParticleSnapshot> tracker = engine.tracker(0, ids);
            long[] first = tracker.get().ids();
            for (int step = 0; step < 30; step++) {
                engine.step();
                ParticleSnapshot all = engine.particles(0);
                int[] chosen = IntStream.range(0, all.count())
                        .filter(p -> Arrays.binarySearch(ids, all.ids()[p]) >= 0)
                        .toArray();
                ParticleSnapshot tracked = tracker.get();
                assertArrayEquals(
                        Arrays.stream(chosen).mapToLong(p -> all.ids()[p]).toArray(), tracked.ids());
                assertArrayEquals(vectors(all.positions(), chosen), tracked.positions());
                assertArrayEquals(vectors(all.velocities(), chosen), tracked.velocities());
            }
            long[] last = tracker.get().ids();
            assertTrue(Arrays.stream(first).anyMatch(id -> Arrays.binarySearch(last, id) < 0), "none was absorbed");
            assertTrue(Arrays.stream(last).anyMatch(id -> Arrays.binarySearch(first, id) < 0), "none was born");
        }
    }

    private static double[] vectors(double[] all, int[] chosen) {
        return Arrays.stream(chosen)
                .boxed()
                .flatMapToDouble(p -> Arrays.stream(all, 3 * p, 3 * p + 3))
                .toArray();
    }
}
