package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code whitney sweep} as a process: its job array, its signals and its exit codes. */
class SweepTest {
    private static final String CASE = "planar-diode.wpic";

    @TempDir
    Path folder;

    @Test
    @Tag("long")
    void aTaskOfTheJobArrayRunsItsPointAndALaterCallCollectsItInAnyLocale() throws Exception {
        var whitney = new Whitney(folder, Map.of("JAVA_TOOL_OPTIONS", "-Duser.language=de -Duser.country=DE"));
        whitney.example(CASE);
        String out = "it's $HOME; 5%";
        whitney.call("sweep", CASE, "--vary", "voltage=1/0,max(0.5, 2.5)", "--steps", "5", "--out", out, "--slurm")
                .succeeds()
                .says("sbatch");
        var task = new ProcessBuilder(
                        "sh", folder.resolve(out).resolve("sweep.sbatch").toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("task.log").toFile());
        task.environment().put("SLURM_ARRAY_TASK_ID", "2");
        task.environment().put("XDG_DATA_HOME", folder.resolve("data").toString());
        assertEquals(0, task.start().waitFor(), Files.readString(folder.resolve("task.log")));
        whitney.call("sweep", out, "--collect", "--result", "step").exitsWith(3).says("1 finished, 1 waiting");
        List<String> table = Files.readAllLines(folder.resolve(out).resolve("sweep.csv"));
        assertTrue(table.getLast().startsWith("2,2.5,5.0,finished,"), table::toString);
        whitney.call("sweep", out).exitsWith(1).says("Running 1 of 2", "1 finished, 1 failed", "sweep.png");
    }

    @Test
    void aSignalStopsTheRunningPointWithACheckpointAndBeginsNoOther() throws Exception {
        var whitney = new Whitney(folder);
        whitney.example(CASE);
        Path point = folder.resolve("planar-diode.sweep/points/voltage=100");
        try (var sweep = whitney.start("sweep", CASE, "--vary", "voltage=100,200", "--steps", "1e9", "--jobs", "1")) {
            while (sweep.process().isAlive() && !Files.exists(point.resolve("diagnostics.csv"))) {
                Thread.sleep(20);
            }
            sweep.process().destroy();
            sweep.await().exitsWith(143).says("1 unfinished, 1 waiting", "whitney sweep planar-diode.sweep");
        }
        assertEquals("stopped", new Results(point).summary().get("status").getAsString());
        assertTrue(Files.isDirectory(point.resolve("checkpoints")));
    }
}
