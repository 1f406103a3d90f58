package org.whitneypic.results;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;
import org.whitneypic.results.openpmd.OpenPmdException;
import org.whitneypic.results.openpmd.StoredSpecies;

/** Each file of a run's folder, however it is mutated, is read or refused by name. */
class FuzzedReadersTest {
    private static final Frame FRAME = new Frame(20, 20 * Samples.TIME_STEP);
    private static final RunSetup SETUP = Samples.setup(Samples.ELECTRON, "wall");

    @TempDir
    Path folder;

    private StoredRun stored;

    /** Reads a file that has been replaced. */
    private interface Reading {
        void run() throws Exception;
    }

    @BeforeEach
    void writeARun() throws Exception {
        try (RunFolder run = Samples.create(folder)) {
            for (int step = 0; step <= FRAME.step(); step += 10) {
                run.append(Samples.row(step, 0.25));
                run.track(Samples.particles(Samples.ELECTRON, step, 2));
                run.write(Samples.fields(Grids.rectangle(1, 1, 1, 1), step));
                run.write(Samples.particles(Samples.ELECTRON, step, 2), Pusher.BORIS);
            }
            run.finish(Samples.FINISHED);
        }
        stored = new StoredRun(folder);
    }

    private void fuzz(String name, int inputs, Reading reading) throws IOException {
        Path file = folder.resolve(name);
        new Fuzzer(name, e -> e instanceof InputException && e.getMessage().startsWith(folder.toString()))
                .run(List.of(Files.readAllBytes(file)), inputs, input -> {
                    Files.write(file, input);
                    reading.run();
                });
    }

    @Test
    void aSummary() throws IOException {
        fuzz("summary.json", 300, () -> {
            stored.isFromNewerVersion();
            for (Species species : stored.summary().setup().species()) {
                stored.particleFrames(species);
            }
        });
    }

    @Test
    void diagnostics() throws IOException {
        fuzz("diagnostics.csv", 300, () -> {
            stored.diagnostics();
            stored.tail(SETUP).readOn(_ -> {});
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"diagnostics.csv", "tracks/particles-electron.csv"})
    void aTableThatARunGoesOnWith(String name) throws IOException {
        Path file = folder.resolve(name);
        fuzz(name, 40, () -> {
            try (var tracks = new Tracks(folder)) {
                if (name.equals(FileNames.DIAGNOSTICS)) {
                    EarlierRows.keep(file, SETUP, FRAME.step());
                } else {
                    tracks.keepBefore(file, FRAME.step());
                }
            }
            // What is kept can be read.
            assertDoesNotThrow(() -> Diagnostics.read(file));
        });
    }

    @Test
    void aSeries() throws IOException {
        fuzz("vtk/fields.pvd", 200, () -> {
            for (Frame frame : stored.fieldFrames()) {
                assertTrue(Double.isFinite(frame.time()));
            }
        });
    }

    @Test
    void grids() throws IOException {
        fuzz("vtk/fields-20.vtu", 200, () -> stored.fields(FRAME));
        fuzz("vtk/particles-electron-20.vtu", 200, () -> stored.particles(Samples.ELECTRON, FRAME));
    }

    /** The second file is in HDF5's oldest format, which most programs write and which has no checksums. */
    @Test
    void openPmd() throws IOException {
        Path file = folder.resolve("openpmd/particles-20.h5");
        List<byte[]> valid =
                List.of(Files.readAllBytes(file), Files.readAllBytes(Path.of("test/fixtures/plain-format.h5")));
        new Fuzzer("openPMD", OpenPmdException.class::isInstance).run(valid, 300, input -> {
            Files.write(file, input);
            StoredSpecies species = StoredSpecies.read(file, Optional.empty(), Optional.empty(), 1, 1);
            if (species.count() > 0) {
                species.position(species.count() - 1);
                species.velocity(species.count() - 1);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKeptMesh(boolean resealed) throws IOException {
        List<byte[]> valid = new ArrayList<>();
        for (Mesh mesh : List.of(Grids.rectangle(2, 1, 1, 1), Grids.box(1, 1, 1, new Vec3(1, 1, 1)))) {
            var bytes = new ByteArrayOutputStream();
            new KeptMesh("", mesh).write(bytes);
            valid.add(bytes.toByteArray());
        }
        Path file = folder.resolve("mesh.bin");
        new Fuzzer(
                        resealed ? "resealed kept mesh" : "kept mesh",
                        e -> e instanceof IOException && e.getMessage() != null)
                .run(valid, resealed ? 300 : 50, input -> {
                    int end = input.length - Integer.BYTES;
                    if (resealed && end >= 0) {
                        var sum = new CRC32C();
                        sum.update(input, 0, end);
                        ByteBuffer.wrap(input).putInt(end, (int) sum.getValue());
                    }
                    KeptMesh.read(Files.write(file, input));
                });
    }
}
