package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.Grids;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.LiveState;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.RunListener;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.SimulationJob;

/** Runs of a small diode with a plasma, a beam, a cathode and secondaries, which are cut short and resumed. */
abstract class ResumeFixture extends SourceFixture {
    static final int STEPS = 40;

    /** Warnings and lines of the log. */
    final List<String> said = new ArrayList<>();

    SimulationJob job;

    /** What a test does while the run stands before a step. */
    interface Meddling {
        void at(long step) throws IOException;
    }

    Path writeCase(int dimension) throws IOException {
        Path home = Files.createDirectories(folder.resolve("home"));
        GmshWriter.write(
                dimension == 2 ? Grids.rectangle(4, 4, 1, 1) : Grids.box(2, 2, 2, new Vec3(1, 1, 1)),
                home.resolve("mesh.msh"));
        Files.writeString(
                home.resolve("p.csv"), dimension == 2 ? "x,y,vx\n0.4,0.6,1e6\n" : "x,y,z,vx\n0.4,0.6,0.3,1e6\n");
        String sources = source("file", "path", "p.csv")
                + source("thermal", "density", 1e9, "temperature", 1e4, "perCell", 2)
                + source("beam", "group", "left", "current", "amps", "energy", 2e5, "angularSpread", 0.1, "perStep", 2)
                + source("space-charge-limited", "group", "left", "perFacet", 0.3)
                + source("secondary", "group", "right", "peakEnergy", 2e5);
        return Files.writeString(home.resolve("diode.wpic"), """
                <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="d">
                <variable name="amps" value="1e-3"/><variable name="rows" value="3"/>
                <mesh xsi:type="pic:MeshFile" path="mesh.msh"/>
                <boundary group="left" voltage="0"/><boundary group="right" voltage="1e4"/>
                %s
                <species name="e" charge="-qe" mass="me" track="0 3">%s</species>
                <probe name="p" position="0.3 0.4 0.2"/>
                <run name="r" steps="%d" diagnosticsEvery="rows" snapshotEvery="14" checkpointEvery="8"
                     formats="csv vtk openpmd"/>
                </pic:Case>""".formatted(sides(dimension), sources, STEPS));
    }

    private static String sides(int dimension) {
        return Stream.of("bottom", "top", "back", "front")
                .limit(2L * dimension - 2)
                .map(side -> "<boundary group='" + side + "' field='magnetic' particles='reflect'/>")
                .collect(Collectors.joining());
    }

    static void edit(Path file, String from, String to) throws IOException {
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    static RunOptions options(long steps, int threads) {
        return RunOptions.DEFAULT.withSteps(steps).withThreads(threads);
    }

    RunSummary run(Path file, RunOptions options, Destination destination, Meddling meddling)
            throws InputException, IOException, InterruptedException {
        PreparedRun run =
                new Planner(catalog()).prepare(CaseFile.load(file), options, destination, new NullProgressMonitor());
        run.warnings().forEach(warning -> said.add(warning.toString()));
        job = new SimulationJob(run, destination, new RunListener() {
            @Override
            public void log(String line) {
                said.add(line);
            }

            @Override
            public void between(LiveState state, boolean standing) {
                try {
                    meddling.at(state.step());
                } catch (IOException e) {
                    throw new AssertionError(e);
                }
            }
        });
        job.schedule();
        job.join();
        return assertInstanceOf(Outcome.Ran.class, job.outcome(), job.outcome()::toString)
                .summary();
    }

    Path run(Path file, long steps, String name, Meddling meddling) throws Exception {
        Path out = folder.resolve(name);
        run(file, options(steps, 1), new Destination.At(out, false), meddling);
        return out;
    }

    /** With the folder's own case, on another number of threads. */
    RunSummary resume(Path out) throws Exception {
        return resume(new StoredRun(out).keptCase().orElseThrow(), out);
    }

    RunSummary resume(Path file, Path out) throws Exception {
        return run(file, options(STEPS, 2), new Destination.Resumed(out), _ -> {});
    }

    static List<String> files(Path top) throws IOException {
        try (Stream<Path> all = Files.walk(top)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> top.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    /** Of a live run, it is what a kill would leave: drafts too, and whatever has reached the disk. */
    static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.toList()) {
                try {
                    if (Files.isDirectory(entry)) {
                        copy(entry, to.resolve(entry.getFileName()));
                    } else {
                        Files.copy(entry, to.resolve(entry.getFileName()));
                    }
                } catch (NoSuchFileException renamedMeanwhile) {
                    Files.writeString(to.resolve(entry.getFileName()), "half");
                }
            }
        }
        return to;
    }

    static void assertSameResults(Path whole, Path resumed) throws Exception {
        assertEquals(results(whole), results(resumed));
        for (String name : results(whole)) {
            assertArrayEquals(Files.readAllBytes(whole.resolve(name)), Files.readAllBytes(resumed.resolve(name)), name);
        }
        RunSummary expected = new StoredRun(whole).summary();
        RunSummary found = new StoredRun(resumed).summary();
        assertEquals(expected.worst(), found.worst());
        assertEquals(expected.outcome().status(), found.outcome().status());
        assertEquals(expected.outcome().particleSteps(), found.outcome().particleSteps());
    }

    /** All but the files that hold wall times. */
    private static List<String> results(Path top) throws IOException {
        return files(top).stream()
                .filter(name -> !name.endsWith(".ckpt") && !name.equals("summary.json"))
                .toList();
    }
}
