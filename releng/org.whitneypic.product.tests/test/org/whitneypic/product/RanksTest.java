package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs of real processes under Open MPI, and under what other launchers leave in the environment. */
@Timeout(300)
@EnabledOnOs(OS.LINUX)
class RanksTest {
    private static final String CASE = "diode.wpic";

    /** Electrons cross the gap in 60 steps. The applied field is no number beyond {@code end}, from step 10 on. */
    private static final String DIODE = """
            <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="diode">
              <variable name="end" value="1"/>
              <mesh xsi:type="pic:Geometry" size="2e-4">
                <rectangle to="0.01, 0.004" left="cathode" right="anode" sides="sides"/>
              </mesh>
              <boundary group="cathode" voltage="0"/>
              <boundary group="anode" voltage="1000"/>
              <boundary group="sides" field="magnetic" particles="reflect"/>
              <appliedField ez="sqrt(end - x * min(1, t / 2e-10))"/>
              <species name="electron" charge="-qe" mass="me">
                <source type="beam">
                  <parameter name="group" value="cathode"/>
                  <parameter name="current" value="0.5"/>
                  <parameter name="energy" value="10"/>
                </source>
              </species>
              <run name="default" physics="electrostatic" steps="100" timeStep="2e-11" diagnosticsEvery="10"
                  checkpointEvery="1000000" formats="csv"/>
            </pic:Case>
            """;

    @TempDir
    Path folder;

    private Whitney whitney;

    @BeforeEach
    void writeCase() throws IOException {
        whitney = new Whitney(folder);
        Files.writeString(folder.resolve(CASE), DIODE);
    }

    private Results results(String name) {
        return new Results(folder.resolve(name));
    }

    private String status() throws IOException {
        return results("out").summary().get("status").getAsString();
    }

    private List<Path> files(String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(name))) {
            return files.map(folder.resolve(name)::relativize).sorted().toList();
        }
    }

    private void assertAgree(String expected, String found) throws IOException {
        Results.assertAlike(
                results(expected).diagnostics(),
                results(found).diagnostics(),
                "step electric_energy kinetic_energy electron.count anode.charge");
        Results.assertAlike(
                results(expected).particles("electron", 100),
                results(found).particles("electron", 100),
                "id x y vx weight");
        assertTrue(results(found).diagnostics().getLast().get("anode.charge") < 0, "no electron has crossed");
        assertTrue(results(found).worst("gauss_residual") < 1e-11);
    }

    @Test
    void emissionGivesTheSameOnTwoRanksAndAfterAResumeOnThem() throws Exception {
        whitney.call("run", CASE, "--out", "one").succeeds();
        whitney.onRanks(2).call("run", CASE).succeeds().saysOnce("on 2 ranks").saysOnce("Finished");
        assertEquals(2, results("diode.run-1").summary().get("ranks").getAsInt());
        assertEquals(files("one"), files("diode.run-1"));
        assertAgree("one", "diode.run-1");

        whitney.call("run", CASE, "--steps", "50").succeeds();
        whitney.onRanks(2).call("run", CASE, "--resume").succeeds().saysOnce("Resuming from step 50");
        assertEquals(2, results("diode.run-2").summary().get("ranks").getAsInt());
        assertAgree("one", "diode.run-2");
        assertFalse(Files.exists(folder.resolve("diode.run-3")));
    }

    @Test
    @Tag("long")
    void aFileInTheFolderStopsAllRanksWithACheckpointThatOneProcessTakesUp() throws Exception {
        try (Whitney.Started run = whitney.onRanks(2).start("run", CASE, "--steps", "1e9", "--out", "out")) {
            while (run.process().isAlive() && !Files.exists(folder.resolve("out/diagnostics.csv"))) {
                Thread.sleep(20);
            }
            Files.createFile(folder.resolve("out/whitney.stop"));
            run.await().exitsWith(3).saysOnce("Stopped after");
        }
        assertEquals("stopped", status());
        assertFalse(Files.exists(folder.resolve("out/whitney.stop")));
        long last = results("out").summary().get("steps").getAsLong();
        whitney.call("run", "out", "--resume", "--steps", Long.toString(last + 1))
                .succeeds()
                .says("Resuming from step " + last);
    }

    @Test
    void aFailureAtOneEndOfTheMeshEndsAllRanksWithOneMessage() throws Exception {
        whitney.onRanks(2)
                .call("run", CASE, "--set", "end=0.009", "--out", "out")
                .exitsWith(1)
                .saysOnce("Failed after");
        assertEquals("failed", status());
    }

    @Test
    void inputThatOneRankAloneLacksIsRefusedOnceAndLeavesNoFolder() throws Exception {
        String command = System.getProperty("whitney.command");
        whitney.onRanks(1, command, "run", CASE, "--out", "out", ":", "-np", "1")
                .call("run", "lost.wpic")
                .saysOnce("lost.wpic")
                .refuses("on rank 1");
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void otherCommandsAreCarriedOutOnce() throws Exception {
        String out = whitney.onRanks(2).call("check", CASE).succeeds().out();
        assertEquals(1, out.lines().filter(line -> line.startsWith("Particles")).count(), out);
    }

    @Test
    void processesThatCannotMeetDoNotRunCopies() throws Exception {
        Map<String, String> hydra = Map.of("PMI_SIZE", "2", "PMI_RANK", "0", "WHITNEY_MPI_LIBRARY", "libnone.so");
        new Whitney(folder, hydra).call("run", CASE).exitsWith(1).says("started 2 processes", "libnone.so");
        new Whitney(folder, Map.of("SLURM_STEP_NUM_TASKS", "4", "SLURM_PROCID", "0"))
                .call("run", CASE)
                .exitsWith(1)
                .says("srun started 4 processes", "--mpi=pmix");
        assertFalse(Files.exists(folder.resolve("diode.run-1")));
    }

    @Test
    @Tag("long")
    void aStepOfOneTaskIsAPlainRunWhateverTheSizeOfItsJob() throws Exception {
        Map<String, String> slurm =
                Map.of("SLURM_NTASKS", "8", "SLURM_STEP_NUM_TASKS", "1", "WHITNEY_MPI_LIBRARY", "libnone.so");
        new Whitney(folder, slurm)
                .call("run", CASE, "--steps", "1", "--out", "out")
                .succeeds();
        assertEquals(1, results("out").summary().get("ranks").getAsInt());
    }
}
