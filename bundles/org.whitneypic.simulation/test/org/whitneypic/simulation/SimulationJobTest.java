package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.io.InputException;
import org.whitneypic.results.Destination;
import org.whitneypic.results.Frame;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;

/** Whole runs, from a case's text to its folder. */
class SimulationJobTest extends CaseFixture {

    private static final String ELECTRON = electrons("e", "point", "velocity=1e6 -2e6 3e6");

    private SimulationJob job;

    private Path out() {
        return folder.resolve("out");
    }

    private Outcome launch(String body, Consumer<Measurement> onRow) throws Exception {
        job = new SimulationJob(prepare(body, RunOptions.DEFAULT), new Destination.At(out(), false), new RunListener() {
            @Override
            public void measured(Measurement row) {
                onRow.accept(row);
            }
        });
        job.schedule();
        Job.getJobManager().join(SimulationJob.FAMILY, null);
        return job.outcome();
    }

    /** How the run ended, on which the job and the folder must agree. */
    private RunOutcome run(String body, Consumer<Measurement> onRow) throws Exception {
        RunOutcome outcome = assertInstanceOf(Outcome.Ran.class, launch(body, onRow))
                .summary()
                .outcome();
        assertEquals(outcome, new StoredRun(out()).summary().outcome());
        assertFalse(new StoredRun(out()).isLive());
        return outcome;
    }

    @Test
    void cancellingTheMonitorOfThePreparationStopsAnEmittingRunBetweenTwoSteps() throws Exception {
        var monitor = new NullProgressMonitor();
        PreparedRun run = planner.prepare(caseOf(electrons("e", "drip") + RUN), RunOptions.DEFAULT, monitor);
        job = new SimulationJob(run, new Destination.At(out(), false), new RunListener() {
            @Override
            public void between(LiveState state, boolean standing) {
                monitor.setCanceled(state.step() == 3);
            }
        });
        job.run(monitor);
        RunOutcome outcome = new StoredRun(out()).summary().outcome();
        assertEquals(RunStatus.STOPPED, outcome.status(), outcome::toString);
        assertArrayEquals(
                new double[] {0, 4}, new StoredRun(out()).diagnostics().column("e.count"));
    }

    private double[] rows() throws InputException {
        return new StoredRun(out()).diagnostics().column("step");
    }

    private List<Long> snapshots() throws InputException {
        return new StoredRun(out()).fieldFrames().stream().map(Frame::step).toList();
    }

    private double[] firstParticle(String file) throws IOException {
        String row = Files.readAllLines(out().resolve("csv").resolve(file)).get(1);
        return Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void rowsAndSnapshotsComeAtTheStartOnScheduleAndAtTheEnd() throws Exception {
        List<Long> heard = new ArrayList<>();
        RunOutcome outcome = run(
                ELECTRON + electrons("f", "point", "count=2")
                        + "<run name='a' steps='25' diagnosticsEvery='10' snapshotEvery='20'/>",
                row -> heard.add(row.step()));
        assertEquals(RunStatus.FINISHED, outcome.status());
        assertEquals(75, outcome.particleSteps());
        assertTrue(outcome.loopSeconds() > 0);
        assertTrue(job.getResult().isOK());
        assertArrayEquals(new double[] {0, 10, 20, 25}, rows());
        assertEquals(List.of(0L, 10L, 20L, 25L), heard);
        assertEquals(List.of(0L, 20L, 25L), snapshots());
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "100, 2"})
    void theLastStepIsWrittenOnce(long steps, int rows) throws Exception {
        run(ELECTRON + "<run name='a' steps='" + steps + "'/>", _ -> {});
        assertEquals(rows, rows().length);
        assertEquals(List.of(steps), snapshots());
    }

    @Test
    void tracksHaveEveryStepAndASampleKeepsTheWeight() throws Exception {
        String cloud = electrons("e", "point", "count=1000", "velocity=1e6 0 0")
                .replace("mass='me'", "mass='me' track='0, 998-1005'");
        run(cloud + "<run name='a' steps='4' snapshotParticles='130' formats='csv openpmd'/>", _ -> {});
        List<String> track = Files.readAllLines(out().resolve("tracks/particles-e.csv"));
        assertEquals(1 + 5 * 3, track.size());
        List<String> sample = Files.readAllLines(out().resolve("csv/particles-e-4.csv"));
        assertEquals(125, sample.size() - 1, 3);
        double[] tracked = Arrays.stream(track.get(13).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] sampled = firstParticle("particles-e-4.csv");
        assertEquals(4, tracked[0]);
        assertArrayEquals(Arrays.copyOf(sampled, 7), Arrays.copyOfRange(tracked, 2, 9));
        assertEquals(8 * tracked[9], sampled[7]);
        assertTrue(Files.exists(out().resolve("openpmd/particles-4.h5")));
    }

    @Test
    void aParticleFallsFreelyInAnAppliedField() throws Exception {
        run(
                ELECTRON + "<appliedField ex='1e3'/>"
                        + "<run name='a' steps='100' timeStep='1e-10' pusher='classical' formats='csv'/>",
                _ -> {});
        double[] particle = firstParticle("particles-e-100.csv");
        double fall = -Constants.QE / Constants.ME * 1e3 * 1e-16 / 2;
        assertEquals(0.3 + 1e-2 + fall, particle[1], 1e-10);
        assertEquals(0.4 - 2e-2, particle[2], 1e-10);
    }

    @Test
    void aSpeciesMayCopyOneThatStandsAfterIt() throws Exception {
        run(electrons("first", "copy", "of=e") + ELECTRON + "<run name='a' steps='0' formats='csv'/>", _ -> {});
        assertArrayEquals(new double[] {0, 0.3, 0.4, 0, 0, 0, 0, 1}, firstParticle("particles-first-0.csv"), 1e-9);
    }

    @Test
    void theSummarySaysRunningMeanwhileAndHashesTheInputs() throws Exception {
        List<RunSummary> seen = new ArrayList<>();
        run(RUN, _ -> seen.add(assertDoesNotThrow(new StoredRun(out())::summary)));
        assertEquals(RunStatus.RUNNING, seen.getFirst().outcome().status());
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve("square.msh")));
        Map<String, String> hashes = seen.getFirst().origin().inputHashes();
        assertEquals(Set.of("case.wpic", "square.msh"), hashes.keySet());
        assertEquals(HexFormat.of().formatHex(hash), hashes.get("square.msh"));
    }

    @Test
    void theHashesCoverTheFilesThatAMeshIncludes() throws Exception {
        Files.writeString(folder.resolve("nodes.inp"), "*NODE\n1,0,0\n2,1,0\n3,1,1\n4,0,1\n");
        Files.writeString(
                folder.resolve("square.msh"), "*INCLUDE,INPUT=nodes.inp\n*ELEMENT,TYPE=CPS3\n1,1,2,3\n2,1,3,4\n");
        PreparedRun run = prepare("<run name='a' steps='1' timeStep='1e-12'/>", RunOptions.DEFAULT);
        assertEquals(
                Set.of("case.wpic", "square.msh", "nodes.inp"),
                run.origin().inputHashes().keySet());
    }

    @Test
    void aStoppedRunEndsWithARowAndASnapshot() throws Exception {
        RunOutcome outcome = run(ELECTRON + "<run name='a' steps='1e9'/>", row -> {
            if (row.step() == 200) {
                job.cancel();
            }
        });
        assertEquals(RunStatus.STOPPED, outcome.status());
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        assertArrayEquals(new double[] {0, 100, 200, 201}, rows());
        assertEquals(List.of(201L), snapshots());
    }

    @Test
    void aValueThatStopsBeingANumberEndsTheRunAndKeepsItsRows() throws Exception {
        RunOutcome outcome = run(
                ELECTRON + "<appliedField ex='sqrt(2.45e-9 - t)'/>"
                        + "<run name='a' steps='99' timeStep='1e-10' diagnosticsEvery='10'/>",
                _ -> {});
        assertEquals(RunStatus.FAILED, outcome.status());
        assertEquals(25, outcome.steps(), 1);
        assertSays(outcome.message().orElseThrow(), "step 2");
        assertArrayEquals(new double[] {0, 10, 20}, rows());
    }

    @Test
    void runningOutOfMemoryEndsTheRunAndKeepsItsRows() throws Exception {
        List<long[]> hoard = new ArrayList<>();
        RunOutcome outcome = run(
                ELECTRON + "<run name='a' steps='500'/>",
                row -> hoard.add(new long[row.step() < 200 ? 0 : Integer.MAX_VALUE]));
        assertEquals(RunStatus.FAILED, outcome.status());
        assertSays(outcome.message().orElseThrow(), "ran out at step 200", "-Xmx");
        assertArrayEquals(new double[] {0, 100, 200}, rows());
    }

    @Test
    void aSnapshotThatCannotBeWrittenEndsTheRunAndKeepsItsRows() throws Exception {
        Files.createDirectories(out());
        RunOutcome outcome = run(
                ELECTRON + RUN, _ -> assertDoesNotThrow(() -> Files.writeString(out().resolve("csv"), "in the way")));
        assertEquals(RunStatus.FAILED, outcome.status());
        assertSays(outcome.message().orElseThrow(), "cannot be written");
        assertArrayEquals(new double[] {0, 10}, rows());
    }

    @Test
    void earlierResultsAreRefusedAndKept() throws Exception {
        run(RUN, _ -> {});
        Outcome second = launch("<run name='a' steps='3'/>", _ -> {});
        assertSays(assertInstanceOf(Outcome.Refused.class, second).problems().toString(), "--overwrite");
        assertArrayEquals(new double[] {0, 10}, rows());
    }
}
