package org.whitneypic.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.Problem;

/** Checkpoint files: what is written reads back, and no damage goes unnoticed. */
class CheckpointsTest {
    @TempDir
    Path folder;

    private final List<Problem> warnings = new ArrayList<>();

    private static double[] values(long step, int count) {
        return new SplittableRandom(step).doubles(count).toArray();
    }

    private Checkpoints write(int count, long... steps) throws IOException {
        var checkpoints = new Checkpoints(folder);
        for (long step : steps) {
            checkpoints.write(
                    archive -> {
                        archive.bytes(new byte[] {1, 2, 3});
                        archive.reals(values(step, count));
                    },
                    step,
                    "é case");
        }
        return checkpoints;
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("checkpoints"))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void theTwoNewestAreKeptAndReadBack() throws Exception {
        Checkpoint newest =
                write(100_000, 5, 90, 100).newestIntact(warnings::add).orElseThrow();
        assertEquals(List.of("step-100.ckpt", "step-90.ckpt"), names());
        assertEquals("é case", newest.fingerprint());
        double[] found = new double[100_000];
        byte[] bytes = newest.read(archive -> {
            byte[] read = archive.bytes(new byte[0]);
            archive.reals(found);
            return read;
        });
        assertArrayEquals(new byte[] {1, 2, 3}, bytes);
        assertArrayEquals(values(100, 100_000), found);
    }

    @Test
    void everyFlippedBitAndEveryCutFallsBackOnTheOneBefore() throws Exception {
        Checkpoints checkpoints = write(4, 10, 20);
        Path file = folder.resolve("checkpoints/step-20.ckpt");
        byte[] whole = Files.readAllBytes(file);
        for (int i = 0; i < whole.length; i++) {
            byte[] flipped = whole.clone();
            flipped[i] ^= (byte) (1 << i % 8);
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, i))) {
                Files.write(file, damaged);
                assertEquals(
                        10,
                        checkpoints.newestIntact(warnings::add).orElseThrow().step());
            }
        }
        assertEquals(2 * whole.length, warnings.size());
    }

    @Test
    void aWriteThatFailsLeavesTheEarlierOnes() throws Exception {
        Checkpoints checkpoints = write(4, 10, 20);
        Checkpoint.Saver full = archive -> {
            throw new IOException("No space left on device");
        };
        assertThrows(IOException.class, () -> checkpoints.write(full, 30, ""));
        assertEquals(List.of("step-10.ckpt", "step-20.ckpt"), names());
    }
}
