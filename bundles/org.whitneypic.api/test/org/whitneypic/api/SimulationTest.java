package org.whitneypic.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.pic.Case;
import org.whitneypic.results.Destination;

/** One weightless particle between the plates of a capacitor. */
@Timeout(60)
class SimulationTest {

    private static final String CAPACITOR = """
            <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                name="plates">
              <variable name="volts" value="100"/>
              <mesh xsi:type="pic:Geometry" size="0.25">
                <rectangle to="1 1" left="low" right="high" sides="sides"/>
              </mesh>
              <boundary group="low" voltage="0"/>
              <boundary group="high" voltage="volts"/>
              <boundary group="sides" field="magnetic" particles="reflect"/>
              <species name="dust" charge="-1" mass="2">
                <source type="list">
                  <parameter name="position" value="0.1 0.4"/>
                  <parameter name="weight" value="0"/>
                </source>
              </species>
              <run name="short" physics="electrostatic" pusher="classical" steps="20" timeStep="1e-3"
                  snapshotEvery="10"/>
              <run name="bare" physics="electrostatic" steps="5" timeStep="1e-3" formats=""/>
            </pic:Case>
            """;

    @TempDir
    Path folder;

    private Path file;
    private Path out;
    private Simulation plates;

    @BeforeEach
    void load() throws Exception {
        file = Files.writeString(folder.resolve("plates.wpic"), CAPACITOR);
        out = folder.resolve("out");
        plates = Simulation.load(file).withThreads(1).into(out);
    }

    @Test
    void aChargeFallsThroughAUniformFieldAsGalileoSays() throws Exception {
        Results results = plates.withVariable("volts", 300).run();
        assertEquals(List.of(0L, 10L, 20L), results.fieldSteps());
        assertEquals(results.fieldSteps(), results.particleSteps("dust"));
        Fields fields = results.fields(10);
        assertEquals(3 * fields.cellCount(), fields.cells().length);
        assertEquals(3 * fields.vertexCount(), fields.vertices().length);
        for (int cell = 0; cell < fields.cellCount(); cell++) {
            assertEquals(-300, fields.electric()[3 * cell], 1e-9);
        }
        Particles dust = results.particles("dust", 20);
        assertEquals(0.02, dust.time(), 1e-15);
        assertArrayEquals(new long[] {0}, dust.ids());
        assertArrayEquals(new double[] {0.1 + 150 * 0.02 * 0.02 / 2, 0.4, 0}, dust.positions(), 1e-12);
        assertArrayEquals(new double[] {150 * 0.02, 0, 0}, dust.velocities(), 1e-10);
        assertEquals(8.8541878188e-12 * 300 * 300 / 2, results.diagnostics().column("electric_energy")[0], 1e-18);
        assertEquals(Map.of("volts", "300.0"), results.summary().overrides());
    }

    @Test
    void choicesReachTheRunAndLeaveTheOriginalAlone() throws Exception {
        Summary chosen =
                plates.withRun("bare").withSteps(7).withThreads(2).run().summary();
        assertEquals(List.of("bare", 7L, 2), List.of(chosen.runName(), chosen.steps(), chosen.threads()));
        Results plain = Simulation.load(file).run();
        assertEquals(folder.resolve("plates.run-1"), plain.folder());
        assertEquals(Summary.Status.FINISHED, plain.summary().status());
        assertEquals(20, plates.overwriting(out).run().summary().steps());
    }

    @Test
    void anEditedModelRunsWithoutTouchingTheFile() throws Exception {
        Case model = plates.model();
        model.getVariables().getFirst().setValue(Formula.of("2 * 25"));
        Simulation edited = plates.withModel(model);
        model.getRuns().clear();
        assertEquals(-50, edited.run().fields(0).electric()[0], 1e-9);
        assertEquals("100", plates.model().getVariables().getFirst().getValue().text());
        assertEquals(CAPACITOR, Files.readString(file));
    }

    @Test
    void aProblemHasItsPlaceAndKeepsTheRunFromMakingAFolder() {
        assertEquals(List.of(), plates.check());
        Simulation broken = plates.withVariable("volts", "2 *");
        Problem problem = broken.check().getFirst();
        assertTrue(problem.isError());
        assertEquals(List.of(file.toString(), 3), List.of(problem.file(), problem.line()));
        var refusal = refused(broken::run, problem.message());
        assertEquals(Optional.empty(), refusal.failedRun());
        refused(plates.withVariable("vlots", 1)::run, "Did you mean \"volts\"?");
        refused(plates.withVariable("volts", Double.NaN)::run, "NaN");
        refused(plates.withRun("long")::run, "no run named");
        assertFalse(Files.exists(out));
    }

    @Test
    void whatIsNotThereIsRefusedByName() throws Exception {
        refused(() -> Simulation.load(folder.resolve("none.wpic")), "no such file");
        refused(() -> Results.open(folder), "summary.json");
        refused(() -> Simulation.loadToResume(folder), "kept its case");
        Results results = plates.withRun("bare").run();
        refused(plates::run, out.toString());
        assertThrows(NoSuchElementException.class, () -> results.fields(5));
        assertThrows(NoSuchElementException.class, () -> results.particleSteps("dirt"));
        assertThrows(NoSuchElementException.class, () -> results.diagnostics().column("dirt.count"));
        Files.writeString(out.resolve("summary.json"), "{");
        refused(results::summary, "summary.json");
    }

    @Test
    void aCancelledRunResumesFromItsFolderAloneToTheSameBits() throws Exception {
        Particles whole = plates.withVariable("volts", 70)
                .into(folder.resolve("whole"))
                .run()
                .particles("dust", 20);
        Run stopped = plates.withVariable("volts", 70).start(Run::cancel);
        assertEquals(Summary.Status.STOPPED, stopped.await().summary().status());
        assertTrue(stopped.isDone());
        assertEquals(Optional.of(out), stopped.folder());
        Files.delete(file);

        List<Long> reported = new ArrayList<>();
        Results resumed = Simulation.loadToResume(out)
                .start(run -> reported.add(run.step()))
                .await();
        assertEquals(OptionalLong.of(stopped.step()), resumed.summary().resumedFrom());
        assertEquals(List.of(stopped.step(), 20L), List.of(reported.getFirst(), reported.getLast()));
        assertArrayEquals(whole.positions(), resumed.particles("dust", 20).positions());
    }

    @Test
    void rowsThatAResumeFindsLostAreAmongItsWarnings() throws Exception {
        Files.writeString(file, CAPACITOR.replace("snapshotEvery", "checkpointEvery"));
        Simulation.load(file).into(out).run();
        Files.writeString(out.resolve("diagnostics.csv"), "lost");
        Run resumed = Simulation.loadToResume(out).withSteps(30).start();
        resumed.await();
        assertTrue(resumed.warnings().toString().contains("diagnostics.csv"), resumed.warnings()::toString);
    }

    @Test
    void aRunThatIsCancelledWhileItIsPreparedHasNoResults() throws Exception {
        var cancelled = new CountDownLatch(1);
        Run run = Run.start(
                monitor -> {
                    try {
                        cancelled.await();
                    } catch (InterruptedException e) {
                        throw new AssertionError(e);
                    }
                    assertTrue(monitor.isCanceled());
                    throw new OperationCanceledException();
                },
                new Destination.At(out, false),
                _ -> {});
        run.cancel();
        cancelled.countDown();
        assertThrows(CancellationException.class, run::await);
        assertEquals(Optional.empty(), run.folder());
    }

    @Test
    void anInterruptEndsTheRunBeforeItIsThrown() throws Exception {
        Thread caller = Thread.currentThread();
        Thread.ofPlatform().daemon().start(() -> {
            while (!Files.exists(out.resolve("summary.json"))) {
                Thread.yield();
            }
            caller.interrupt();
        });
        assertThrows(InterruptedException.class, plates.withRun("bare").withSteps(Long.MAX_VALUE >> 12)::run);
        assertEquals(Summary.Status.STOPPED, Results.open(out).summary().status());
    }

    @Test
    void aListenersFaultStopsTheRunInGoodOrder() throws Exception {
        var fault = new IllegalStateException("no display");
        Run run = plates.start(_ -> {
            throw fault;
        });
        assertSame(fault, assertThrows(IllegalStateException.class, run::await));
        assertEquals(Summary.Status.STOPPED, Results.open(out).summary().status());
    }

    @Test
    void aRunThatFailsThrowsAndLeavesWhatItWrote() throws Exception {
        Files.writeString(file, CAPACITOR.replace("voltage=\"volts\"", "voltage=\"sqrt(0.0125 - t)\""));
        var failure =
                assertThrows(SimulationException.class, Simulation.load(file).into(out)::run);
        assertEquals(Optional.of(out), failure.failedRun(), failure::getMessage);
        Results left = Results.open(out);
        assertEquals(Summary.Status.FAILED, left.summary().status());
        assertEquals(
                left.summary().failure(),
                Optional.of(failure.problems().getFirst().message()));
        assertEquals(List.of(0L, 10L), left.fieldSteps());
    }

    private static SimulationException refused(Executable call, String words) {
        var refusal = assertThrows(SimulationException.class, call);
        assertTrue(refusal.getMessage().contains(words), refusal::getMessage);
        return refusal;
    }
}
