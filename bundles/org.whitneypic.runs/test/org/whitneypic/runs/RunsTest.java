package org.whitneypic.runs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.Grids;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Destination;
import org.whitneypic.results.Frame;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.SimulationJob;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** Real runs, as a view follows them. */
class RunsTest {
    private static final String CASE = """
            <pic:Case xmlns:pic='urn:whitney:case:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' name='box'>
              <mesh xsi:type='pic:MeshFile' path='box.msh' unit='cm'/>
              <boundary group='left'/>
              <species name='electron' charge='-qe' mass='me'>
                <source type='thermal'>
                  <parameter name='density' value='1e14'/>
                  <parameter name='temperature' value='100'/>
                  <parameter name='perCell' value='%d'/>
                </source>
              </species>
              <probe name='p' position='0.003 0.004'/>
              <run name='main' steps='%d' diagnosticsEvery='5' snapshotEvery='%d'/>
            </pic:Case>""";

    @TempDir
    Path folder;

    private final Runs runs = new Runs();

    @AfterEach
    void stopAll() throws InterruptedException {
        Job.getJobManager().cancel(SimulationJob.FAMILY);
        await(() -> Job.getJobManager().isIdle()
                && runs.list().stream().noneMatch(run -> run.state().isLive()));
    }

    private Run start(int perCell, long steps, int snapshotEvery, String out) throws IOException, InputException {
        GmshWriter.write(Grids.rectangle(6, 6, 1, 1), folder.resolve("box.msh"));
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
        for (String bundle : List.of("org.whitneypic.simulation", "org.whitneypic.sources")) {
            try (InputStream xml = Files.newInputStream(Path.of("..", bundle, "plugin.xml"))) {
                registry.addContribution(
                        xml, ContributorFactorySimple.createContributor(bundle), false, bundle, null, null);
            }
        }
        CaseFile file = CaseFile.parse(
                String.format(Locale.ROOT, CASE, perCell, steps, snapshotEvery), folder.resolve("box.wpic"));
        PreparedRun prepared =
                new Planner(new SourceCatalog(registry)).prepare(file, RunOptions.DEFAULT, new NullProgressMonitor());
        return runs.start(prepared, new Destination.At(folder.resolve(out), true), line -> {}, outcome -> {});
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int waits = 0; !condition.getAsBoolean(); waits++) {
            assertTrue(waits < 6000, "it never came about");
            Thread.sleep(10);
        }
    }

    private static long pictured(Run run) {
        return run.picture().map(Picture::step).orElse(-1L);
    }

    @Test
    void aPausedRunMakesSingleStepsAndStopsWhereItStands() throws Exception {
        Run run = start(2, 1_000_000_000, 0, "out");
        Controls controls = run.controls().orElseThrow();
        try (Run.Watch _ = run.watch()) {
            await(() -> pictured(run) > 0);
            controls.pause();
            await(() -> run.progress().left().isEmpty() && run.progress().step() == pictured(run));
            long paused = pictured(run);
            controls.step();
            controls.step();
            await(() -> pictured(run) == paused + 2);
            assertEquals(RunState.PAUSED, run.state());
            controls.stop();
            await(() -> run.state() == RunState.STOPPED);
            assertEquals(
                    paused + 2,
                    new StoredRun(folder.resolve("out")).summary().outcome().steps());
            assertEquals(paused + 2, run.history().overview().getLast().step());
        }
    }

    @Test
    void watchingAndPausingChangeNoResult() throws Exception {
        Run plain = start(4, 300, 0, "plain");
        Run watched = start(4, 300, 0, "watched");
        Controls controls = watched.controls().orElseThrow();
        controls.pause();
        try (Run.Watch _ = watched.watch()) {
            await(() -> pictured(watched) >= 0);
            controls.resume();
            await(() -> plain.state() == RunState.FINISHED && watched.state() == RunState.FINISHED);
        }
        assertEquals(
                -1, Files.mismatch(folder.resolve("plain/diagnostics.csv"), folder.resolve("watched/diagnostics.csv")));
    }

    @Test
    void aStoredRunShowsWhatTheLiveOneDid() throws Exception {
        Run live = start(1200, 20, 10, "out");
        try (Run.Watch _ = live.watch()) {
            await(() -> live.state() == RunState.FINISHED && pictured(live) == 20);
            assertSame(live, runs.discover(folder.resolve("out")));
            Run stored = new Runs().discover(folder.resolve("out"));
            try (Run.Watch _ = stored.watch()) {
                await(() -> pictured(stored) == 20 && stored.history().equals(live.history()));
                assertSamePicture(live.picture().orElseThrow(), stored.picture().orElseThrow());
                ParticleSnapshot half =
                        stored.picture().orElseThrow().particles().getFirst();
                long left = live.history().overview().getLast().counts().getFirst();
                assertEquals(left / 2.0, half.count(), 200);
                assertEquals(
                        1e14 * 1e-4 * left / (1200 * 72),
                        Arrays.stream(half.weights()).sum(),
                        5e7);
                assertEquals(
                        List.of(0L, 10L, 20L),
                        stored.frames().stream().map(Frame::step).toList());
                stored.show(stored.frames().get(1));
                await(() -> pictured(stored) == 10);
            }
        }
    }

    private static void assertSamePicture(Picture expected, Picture found) {
        ParticleSnapshot sample = expected.particles().getFirst();

        assertArrayEquals(sample.ids(), found.particles().getFirst().ids());
        assertArrayEquals(sample.positions(), found.particles().getFirst().positions());
        assertArrayEquals(sample.weights(), found.particles().getFirst().weights());
        var locator = new Locator(found.fields().mesh());
        Mesh mesh = expected.fields().mesh();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int same = locator.locate(mesh.centroid(cell), new double[3]);
            assertEquals(expected.fields().electric()[3 * cell], found.fields().electric()[3 * same]);
        }
    }

    @Test
    void aRunOfAnotherProcessIsFollowedToItsEnd() throws Exception {
        Run writer = start(1, 1_000_000_000, 0, "out");
        await(() -> writer.folder().isPresent());
        Run follower = new Runs().discover(folder.resolve("out"));
        await(() -> follower.progress().step() > 0);
        assertEquals(RunState.RUNNING, follower.state());
        writer.controls().orElseThrow().stop();
        await(() -> follower.state() == RunState.STOPPED);
        assertEquals(writer.progress().step(), follower.progress().step());
    }

    @Test
    void anOverwrittenOrDeletedRunLeavesTheListAndOtherFilesStay() throws Exception {
        Run first = start(1, 1, 0, "out");
        await(() -> first.state() == RunState.FINISHED);
        Run second = start(1, 2, 0, "out");
        await(() -> second.state() == RunState.FINISHED);
        assertEquals(List.of(second), runs.list());
        Path notes = Files.writeString(folder.resolve("out/notes.txt"), "mine");
        new StoredRun(folder.resolve("out")).delete();
        runs.forgetMissing();
        assertEquals(List.of(), runs.list());
        assertEquals(Optional.empty(), runs.chosen());
        try (Stream<Path> left = Files.list(folder.resolve("out"))) {
            assertEquals(List.of(notes), left.toList());
        }
    }
}
