package org.whitneypic.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Vec3;

/** The table of diagnostics, written and read back. */
class DiagnosticsTest {
    @TempDir
    Path folder;

    @Test
    void afterAFullDiskNoCheckpointCanVouchForTheRows() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));
        try (var writer = new DiagnosticsWriter(full, 0, new RowSum(List.of()))) {
            writer.append(new Measurement(
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    OptionalDouble.empty(),
                    0,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of()));
            assertThrows(IOException.class, writer::flush);
            assertEquals(
                    "rows of the diagnostics were lost",
                    assertThrows(IOException.class, writer::sync).getMessage());
        }
    }

    @Test
    void everyValueStandsUnderItsNameAndAnAbsentOneLeavesItsCellEmpty() throws Exception {
        var probe = new FieldValue(new Vec3(8, 9, 10), new Vec3(11, 12, 13));
        try (RunFolder run = Samples.create(folder)) {
            run.append(new Measurement(
                    7,
                    1,
                    2,
                    3,
                    4,
                    5,
                    OptionalDouble.empty(),
                    14,
                    List.of(6L),
                    List.of(7.5),
                    List.of(15.0),
                    List.of(16.0),
                    List.of(probe)));
        }
        assertEquals(
                List.of(
                        "step,time,electric_energy,magnetic_energy,kinetic_energy,gauss_residual,energy_residual,"
                                + "electron.count,wall.charge,p.ex,p.ey,p.ez,p.bx,p.by,p.bz,magnetic_residual,"
                                + "wall.energy,electron.beam.emitted",
                        "7,1.0,2.0,3.0,4.0,5.0,,6,7.5,8.0,9.0,10.0,11.0,12.0,13.0,14.0,15.0,16.0"),
                Files.readAllLines(folder.resolve("diagnostics.csv")));
        assertEquals(Double.NaN, new StoredRun(folder).diagnostics().column("energy_residual")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG"})
    void everyNumberReadsBackExactlyInAnyLocale(String language) throws Exception {
        double[] values = DoubleStream.concat(
                        DoubleStream.of(-0.0, Double.MIN_VALUE, Double.MAX_VALUE, 2e23),
                        new Random(1).longs(1000).mapToDouble(Double::longBitsToDouble))
                .filter(Double::isFinite)
                .toArray();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            try (RunFolder run = Samples.create(folder)) {
                for (int step = 0; step < values.length; step++) {
                    run.append(Samples.row(step, values[step]));
                }
                assertEquals(run.finish(Samples.FINISHED), new StoredRun(folder).summary());
            }
            assertArrayEquals(values, new StoredRun(folder).diagnostics().column("p.bz"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b", "\"hot\" wall", "\"\"", "two\r\nlines", " côté ", "#1"})
    void aNameStaysTheHeadOfOneColumn(String name) throws Exception {
        var place = new Destination.At(folder, false);
        try (RunFolder run = RunFolder.create(place, Samples.ORIGIN, Samples.setup(Samples.ELECTRON, name))) {
            run.append(Samples.row(0, 2.5));
        }
        assertArrayEquals(
                new double[] {2.5}, new StoredRun(folder).diagnostics().column(name + ".charge"));
    }

    @Test
    void aRowAndASnapshotBecomeReadableThoughNothingFollowsThem() throws Exception {
        var stored = new StoredRun(folder);
        try (RunFolder run = Samples.create(folder)) {
            run.append(Samples.row(0, 1));
            run.write(Samples.particles(Samples.ELECTRON, 0, 1), Pusher.BORIS);
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
                while (stored.diagnostics().rowCount() == 0
                        || stored.particleFrames(Samples.ELECTRON).isEmpty()) {
                    Thread.sleep(10);
                }
            });
        }
    }

    @Test
    void aRowThatIsHalfWrittenIsLeftOutAndABrokenOneIsRefusedByLine() throws Exception {
        try (RunFolder run = Samples.create(folder)) {
            run.append(Samples.row(0, 1));
        }
        var stored = new StoredRun(folder);
        Files.writeString(folder.resolve("diagnostics.csv"), "1,3.3", StandardOpenOption.APPEND);
        assertEquals(1, stored.diagnostics().rowCount());
        Files.writeString(folder.resolve("diagnostics.csv"), "\n", StandardOpenOption.APPEND);
        String message = assertThrows(InputException.class, stored::diagnostics).getMessage();
        assertTrue(message.contains("diagnostics.csv:3: "), message);
    }
}
