package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A case, a run's folder and a checkpoint of format version 1, as they were written. They must never be renewed. */
class StoredFormatsTest {
    private static final Path STORED = Path.of(System.getProperty("whitney.fixtures"), "version-1");

    @TempDir
    Path folder;

    private Whitney whitney;

    @BeforeEach
    void copyTheStoredFiles() throws IOException {
        Folders.copy(STORED, folder);
        whitney = new Whitney(folder);
    }

    @Test
    void theCheckpointGoesOnAsAFreshRunOfTheCaseDoes() throws Exception {
        whitney.call("run", "diode.wpic", "--out", "fresh", "--steps", "20").succeeds();
        whitney.call("run", "run", "--resume", "--steps", "20").succeeds();
        var fresh = new Results(folder.resolve("fresh"));
        var resumed = new Results(folder.resolve("run"));
        assertEquals(10, resumed.summary().get("resumed_from").getAsInt());
        Results.assertAlike(
                fresh.diagnostics(), resumed.diagnostics(), "step electric_energy kinetic_energy electron.count");
        Results.assertAlike(
                fresh.particles("electron", 20), resumed.particles("electron", 20), "id x y vx vy vz weight");
    }

    @Test
    void theSummaryDiagnosticsAndVtkSeriesAreDrawn() throws Exception {
        String picture = whitney.call("plot", "run").succeeds().out().strip();
        assertTrue(Files.size(folder.resolve(picture)) > 10_000, picture);
    }

    @Test
    void theOpenPmdFileGivesTheParticlesOfTheTable() throws Exception {
        Path file = folder.resolve("diode.wpic");
        Files.writeString(file, Files.readString(file).replace("electrons.csv", "run/openpmd/particles-10.h5"));
        whitney.call("run", "diode.wpic", "--out", "read", "--steps", "0").succeeds();
        List<Map<String, Double>> stored = new Results(folder.resolve("run")).particles("electron", 10);
        Results.assertAlike(stored, new Results(folder.resolve("read")).particles("electron", 0), "x y vx weight");
    }
}
