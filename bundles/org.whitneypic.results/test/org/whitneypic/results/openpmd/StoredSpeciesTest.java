package org.whitneypic.results.openpmd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;

/** Reading openPMD files: ours, other programs' and broken ones. */
class StoredSpeciesTest {
    private static final Path FIXTURE = Path.of("test", "fixtures", "particles-1.h5");

    @TempDir
    Path folder;

    private static StoredSpecies read(Path file) throws OpenPmdException {
        return StoredSpecies.read(file, Optional.empty(), Optional.empty(), 1, 2);
    }

    private Path foreign(Consumer<WritableGroup> records) throws IOException {
        Path file = folder.resolve("foreign.h5");
        Hdf.write(file, root -> {
            root.putAttribute("openPMD", "1.0.0");
            root.putAttribute("particlesPath", "beams/");
            WritableGroup data = root.putGroup("data");
            data.putGroup("9").putAttribute("time", 0.0);
            records.accept(data.putGroup("10").putGroup("beams").putGroup("ion"));
        });
        return file;
    }

    @Test
    void unitsOffsetsConstantsAndMacroWeightingAreHeeded() throws Exception {
        StoredSpecies ions = read(foreign(ion -> {
            ion.putGroup("position").putDataset("x", new float[] {0.5f, 0.25f}).putAttribute("unitSI", 1e-3);
            WritableGroup offset = ion.putGroup("positionOffset");
            offset.putDataset("x", new int[] {1, 2}).putAttribute("unitSI", 1e-2);
            WritableGroup y = offset.putGroup("y");
            y.putAttribute("value", 7);
            y.putAttribute("shape", new long[] {2}, true);
            ion.putDataset("weighting", new double[] {1, 4});
            WritableGroup momentum = ion.putGroup("momentum");
            momentum.putAttribute("macroWeighted", 1, true);
            momentum.putAttribute("weightingPower", 1.0);
            momentum.putDataset("z", new double[] {0, 4 * 2 * 0.75}).putAttribute("unitSI", Constants.C);
        }));
        assertEquals(2, ions.count());
        assertArrayEquals(new double[] {0.02025, 7, 0}, ions.position(1), 1e-16);
        assertArrayEquals(new double[] {0, 0, 0.6 * Constants.C}, ions.velocity(1), 1e-6);
        assertEquals(4, ions.weight(1));
    }

    @Test
    void recordsOfDifferentLengthsAreRefusedByName() throws IOException {
        Path file = foreign(ion -> {
            ion.putGroup("position").putDataset("x", new double[2]);
            ion.putDataset("weighting", new double[3]);
        });
        String message = assertThrows(OpenPmdException.class, () -> read(file)).getMessage();
        assertTrue(message.contains("weighting has 3 values"), message);
    }

    @Test
    void anEmptySpeciesReadsBackEmpty() throws Exception {
        double[] none = {};
        var empty = new ParticleSnapshot(0, 0, new Species(".", 1, 1, true), new long[0], none, none, none);
        Path file = folder.resolve("empty.h5");
        new IterationWriter("%T", "0", 1).write(file, 0, 0, List.of(SpeciesRecords.of(empty, Pusher.BORIS)));
        assertEquals(0, read(file).count());
    }

    @Test
    void aFileOfVersionOneOpens() throws Exception {
        StoredSpecies electrons = read(FIXTURE);
        assertArrayEquals(new double[] {0.75, 0.5, 0}, electrons.position(1), 1e-15);
        assertArrayEquals(new double[] {0, 2e8, 0}, electrons.velocity(1), 1e-3);
        assertEquals(3, electrons.weight(1));
        assertEquals(Constants.ME, electrons.mass(1));
    }

    @Test
    void aFileCutAnywhereIsRefusedOrStillRight() throws Exception {
        byte[] whole = Files.readAllBytes(FIXTURE);
        StoredSpecies intact = read(FIXTURE);
        for (int length = 0; length < whole.length; length += 61) {
            Path file = Files.write(folder.resolve(length + ".h5"), Arrays.copyOf(whole, length));
            try {
                StoredSpecies cut = read(file);
                assertArrayEquals(intact.position(1), cut.position(1));
                assertArrayEquals(intact.velocity(1), cut.velocity(1));
                assertEquals(intact.weight(1), cut.weight(1));
            } catch (OpenPmdException e) {
                assertTrue(e.getMessage().contains("cut short"), e.getMessage());
            }
        }
    }

    /** This file has no checksums, so each length in it reaches the parser. */
    @ParameterizedTest
    @ValueSource(longs = {0, 3L << 30})
    void aDamagedLengthIsNotAllocatedHoweverLargeTheFile(long padding) throws Exception {
        byte[] whole = Files.readAllBytes(Path.of("test", "fixtures", "plain-format.h5"));
        assertArrayEquals(
                new double[] {7 / 8.0, 0, 0},
                read(padded("whole.h5", whole, padding)).position(7));
        var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        String text = new String(whole, ISO_8859_1);
        int heapLength = text.indexOf("HEAP") + 8;
        int firstEntryKind = text.indexOf("SNOD") + 24;
        int arrayLength = text.indexOf("\10\0\0\0\0\0\0\0".repeat(2));
        for (int at : new int[] {heapLength, firstEntryKind, arrayLength}) {
            ByteBuffer bytes = ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN);
            Path file = padded(
                    at + ".h5",
                    bytes.putInt(at, at == heapLength ? Integer.MAX_VALUE - 8 : 200_000_000)
                            .array(),
                    padding);
            long before = thread.getCurrentThreadAllocatedBytes();
            try {
                assertArrayEquals(new double[] {7 / 8.0, 0, 0}, read(file).position(7));
                assertTrue(at == heapLength && padding > 0, "only a heap that the file has room for is harmless");
            } catch (OpenPmdException e) {
                assertTrue(e.getMessage().matches(".*(damaged|more values than).*"), e.getMessage());
            }
            assertTrue(thread.getCurrentThreadAllocatedBytes() - before < 16 << 20);
        }
    }

    /** The padding is a hole, which takes no room on the disk. */
    private Path padded(String name, byte[] content, long padding) throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        try (var open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(content.length + padding);
        }
        return file;
    }
}
