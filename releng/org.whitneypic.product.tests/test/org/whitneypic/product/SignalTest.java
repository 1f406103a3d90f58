package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that are cut short. */
@Timeout(300)
class SignalTest {
    private static final String CASE = "cyclotron.wpic";

    @TempDir
    Path folder;

    private Whitney.Started startEndlessRun(Whitney whitney) throws IOException, InterruptedException {
        whitney.example(CASE);
        Whitney.Started run = whitney.start("run", CASE, "--steps", "1e9", "--out", "out");
        Path rows = folder.resolve("out/diagnostics.csv");
        while (run.process().isAlive() && (!Files.exists(rows) || Files.size(rows) < 2000)) {
            Thread.sleep(20);
        }
        return run;
    }

    /** A shell's background job ignores SIGINT, and so does everything that it starts. */
    private static boolean ignoresInterrupts() throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
    }

    @ParameterizedTest
    @CsvSource({"INT, 130", "TERM, 143"})
    void aSignalStopsTheRunWithALastRowAndSnapshot(String signal, int exitCode) throws Exception {
        assumeFalse("INT".equals(signal) && ignoresInterrupts(), "this process cannot pass SIGINT on");
        try (Whitney.Started run = startEndlessRun(new Whitney(folder))) {
            new ProcessBuilder(
                            "sh", "-c", "kill -" + signal + " " + run.process().pid())
                    .start()
                    .waitFor();
            run.await().exitsWith(exitCode).says("Stopped", "Gauss");
        }
        var results = new Results(folder.resolve("out"));
        assertEquals("stopped", results.summary().get("status").getAsString());
        long last = results.summary().get("steps").getAsLong();
        assertEquals(last, results.diagnostics().getLast().get("step"));
        assertEquals(1, results.particles("electron", last).size());
        assertTrue(Files.readString(folder.resolve("out/vtk/fields.pvd")).contains("fields-" + last + ".vtu"));
    }

    @Test
    void aKilledRunGoesOnElsewhereWithTheSameBytes() throws Exception {
        var whitney = new Whitney(folder);
        Path file = whitney.example(CASE);
        Files.writeString(file, Files.readString(file).replace("snapshotEvery=\"5032\"", "checkpointEvery=\"2000\""));
        try (Whitney.Started run = whitney.start("run", CASE, "--steps", "1e9")) {
            Path rows = folder.resolve("cyclotron.run-1/diagnostics.csv");
            while (run.process().isAlive()
                    && (!Files.exists(rows) || Files.readAllLines(rows).size() < 50)) {
                Thread.sleep(20);
            }
            run.process().destroyForcibly().waitFor();
        }
        whitney.call("run", CASE, "--steps", "1e9", "--resume", "--wall-time", "0.1s")
                .exitsWith(3)
                .says("Resuming from step", "whitney run cyclotron.run-1 --resume");
        Path moved = Files.move(folder.resolve("cyclotron.run-1"), folder.resolve("moved"));
        long stopped = new Results(moved).summary().get("steps").getAsLong();
        String steps = Long.toString(stopped + 250);
        whitney.call("run", CASE, "--steps", steps, "--out", "whole").succeeds();
        Files.delete(file);
        whitney.call("run", "moved", "--resume", "--steps", steps).succeeds();
        assertEquals(stopped, new Results(moved).summary().get("resumed_from").getAsLong());
        assertEquals(-1, Files.mismatch(folder.resolve("whole/diagnostics.csv"), moved.resolve("diagnostics.csv")));
    }

    /** A limit on the size of files cuts a write short just as a full disk does. */
    @Test
    void aFullDiskEndsTheRunAndLeavesWholeRows() throws Exception {
        Path prlimit = Path.of("/usr/bin/prlimit");
        assumeTrue(Files.isExecutable(prlimit));
        try (Whitney.Started run = startEndlessRun(new Whitney(folder))) {
            String pid = Long.toString(run.process().pid());
            new ProcessBuilder(prlimit.toString(), "--pid", pid, "--fsize=100000")
                    .start()
                    .waitFor();
            run.await().exitsWith(1).says("cannot be written", "Free some space");
        }
        var results = new Results(folder.resolve("out"));
        assertEquals("failed", results.summary().get("status").getAsString());
        assertTrue(Files.readString(folder.resolve("out/diagnostics.csv")).endsWith("\n"));
        assertEquals(
                100L * (results.diagnostics().size() - 1),
                results.diagnostics().getLast().get("step"));
    }

    @Test
    @Tag("long")
    void aFolderIsOneRunsAloneUntilThatRunIsDead() throws Exception {
        var whitney = new Whitney(folder);
        String[] second = {"run", CASE, "--steps", "1", "--out", "out", "--overwrite"};
        try (Whitney.Started _ = startEndlessRun(whitney)) {
            whitney.call(second).refuses("another run");
        }
        var results = new Results(folder.resolve("out"));
        assertEquals("running", results.summary().get("status").getAsString());
        whitney.call(second).succeeds();
        assertEquals(2, results.diagnostics().size());
    }
}
