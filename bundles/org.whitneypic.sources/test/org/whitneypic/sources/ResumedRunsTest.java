package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.io.InputException;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.results.Destination;
import org.whitneypic.results.Diagnostics;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.RunOptions;

/** However a run is cut short, going on gives what an unbroken run gives. */
class ResumedRunsTest extends ResumeFixture {

    private void assertSaid(String words) {
        assertTrue(said.stream().anyMatch(line -> line.contains(words)), said::toString);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aRunKilledAtAnyMomentGoesOnWithTheSameBytes(int dimension) throws Exception {
        List<Long> moments = new Random(dimension)
                .longs(0, STEPS)
                .distinct()
                .limit(4)
                .boxed()
                .toList();
        Path whole = run(writeCase(dimension), STEPS, "whole", step -> {
            if (moments.contains(step)) {
                copy(folder.resolve("whole"), folder.resolve("cut-" + step));
            }
        });
        Diagnostics rows = new StoredRun(whole).diagnostics();
        for (String source : List.of("beam", "space-charge-limited", "secondary")) {
            assertTrue(rows.column("e." + source + ".emitted")[rows.rowCount() - 1] < 0, source);
        }
        Files.move(folder.resolve("home"), folder.resolve("gone"));
        for (long step : moments) {
            Path cut = folder.resolve("cut-" + step);
            Files.writeString(cut.resolve("diagnostics.csv"), "39,1.5e", StandardOpenOption.APPEND);
            for (String place : List.of("", "vtk", "checkpoints", "as-run")) {
                Files.createFile(
                        Files.createDirectories(cut.resolve(place)).resolve("." + UUID.randomUUID() + ".part"));
            }
            assertEquals(OptionalLong.of(step / 8 * 8), resume(cut).resumedFrom());
            assertSameResults(whole, cut);
        }
        assertFalse(said.toString().contains("was damaged"), said::toString);
    }

    @ParameterizedTest
    @CsvSource({"2, 10, false", "3, 20, false", "2, 0, true", "2, 21, true", "3, 25, true"})
    void aStopLeavesNoTraceEvenFromAPause(int dimension, long moment, boolean paused) throws Exception {
        Path file = writeCase(dimension);
        Path cut = run(file, STEPS, "cut", step -> {
            if (step == moment) {
                if (paused) {
                    job.brake().pause();
                }
                job.cancel();
            }
        });
        RunSummary stopped = new StoredRun(cut).summary();
        assertEquals(RunStatus.STOPPED, stopped.outcome().status());
        RunSummary resumed = resume(file, cut);
        assertEquals(OptionalLong.of(stopped.outcome().steps()), resumed.resumedFrom());
        assertSameResults(run(file, STEPS, "whole", _ -> {}), cut);
        assertFalse(said.toString().contains("was damaged"), said::toString);
    }

    @Test
    void aFinishedRunCanBeExtendedButNotShortened() throws Exception {
        Path file = writeCase(2);
        Path cut = run(file, 19, "cut", _ -> {});
        assertEquals(OptionalLong.of(19), resume(cut).resumedFrom());
        assertEquals(OptionalLong.of(STEPS), resume(cut).resumedFrom());
        var shorter = assertThrows(
                InputException.class, () -> run(file, options(30, 1), new Destination.Resumed(cut), _ -> {}));
        assertTrue(String.valueOf(shorter.getMessage()).contains("40 steps already"));
        assertSameResults(run(file, STEPS, "whole", _ -> {}), cut);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diode.wpic | value="1e-3"   | value="2e-3"                   | variable "amps"
            diode.wpic | voltage="1e4"  | voltage="2e4"                  | boundary
            diode.wpic | name="r"       | name="r" seed="2"              | seed
            diode.wpic | name="r"       | name="r" timeStep="1e-11"      | the time step
            diode.wpic | name="r"       | name="r" pusher="classical"    | pusher
            diode.wpic | <probe         | <appliedField bz="1"/><probe   | appliedField
            diode.wpic | path="mesh.msh"| path="mesh.msh" refine="1"     | the mesh, the time step
            p.csv      | 1e6            | 2e6                            | species "e"
            """)
    void changedPhysicsIsRefusedByNameAndTouchesNothing(String name, String from, String to, String part)
            throws Exception {
        Path file = writeCase(2);
        Path cut = run(file, 1, "cut", _ -> {});
        String before = Files.readString(cut.resolve("summary.json"));
        edit(file.resolveSibling(name), from, to);
        for (int round = 0; round < 2; round++) {
            String message = String.valueOf(
                    assertThrows(InputException.class, () -> resume(file, cut)).getMessage());
            assertTrue(message.contains("a change to " + part + "."), message);
            Files.deleteIfExists(cut.resolve("checkpoints/step-1.ckpt"));
        }
        assertEquals(before, Files.readString(cut.resolve("summary.json")));
    }

    @Test
    void diagnosticsMayChangeAndEarlierValuesStay() throws Exception {
        Path file = writeCase(2);
        Path whole = run(file, STEPS, "whole", _ -> {});
        Path cut = run(file, 10, "cut", _ -> {});
        edit(file, "value=\"3\"", "value=\"20\"");
        edit(file, "<probe name=\"p\"", "<!-- another --><probe name=\"q\"");
        edit(file, "csv vtk openpmd", "csv");
        edit(file, "track=\"0 3\"", "track=\"1\"");
        resume(file, cut);
        Diagnostics rows = new StoredRun(cut).diagnostics();
        double[] probe = new StoredRun(whole).diagnostics().column("p.ex");
        double none = Double.NaN;
        assertArrayEquals(new double[] {0, 3, 6, 9, 20, 40}, rows.column("step"));
        assertArrayEquals(new double[] {probe[0], probe[1], probe[2], probe[3], none, none}, rows.column("p.ex"));
        assertEquals(none, rows.column("q.ex")[3]);
        assertEquals(probe[probe.length - 1], rows.column("q.ex")[5]);
        assertEquals(-1, Files.mismatch(whole.resolve("csv/edges-40.csv"), cut.resolve("csv/edges-40.csv")));
    }

    @Test
    void columnsThatAResumeHasMovedAreNoDamageToAnOlderCheckpoint() throws Exception {
        Path file = writeCase(2);
        Path cut = run(file, 10, "cut", _ -> {});
        edit(file, "<probe name=\"p\"", "<probe name=\"q\"");
        run(file, options(12, 1), new Destination.Resumed(cut), _ -> {});
        Files.delete(cut.resolve("checkpoints/step-12.ckpt"));
        assertEquals(OptionalLong.of(10), resume(file, cut).resumedFrom());
        assertFalse(said.toString().contains("was damaged"), said::toString);
    }

    private static void damage(Path file, boolean corrupted) throws Exception {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= (byte) 0x80;
        Files.write(file, corrupted ? bytes : Arrays.copyOf(bytes, bytes.length / 2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lostRowsAreReportedAndWithNoCheckpointTheRunStartsAgain(boolean corrupted) throws Exception {
        Path file = writeCase(2);
        Path whole = run(file, STEPS, "whole", _ -> {});
        Path cut = run(file, 19, "cut", _ -> {});
        damage(cut.resolve("diagnostics.csv"), corrupted);
        resume(cut);
        assertSaid("rows before step 19 are lost");
        assertEquals(corrupted, Files.deleteIfExists(cut.resolve("diagnostics.csv.before-19")));
        assertTrue(Files.readAllLines(whole.resolve("diagnostics.csv"))
                .containsAll(Files.readAllLines(cut.resolve("diagnostics.csv"))));
        damage(cut.resolve("checkpoints/step-32.ckpt"), corrupted);
        damage(cut.resolve("checkpoints/step-40.ckpt"), corrupted);
        assertEquals(OptionalLong.of(0), resume(cut).resumedFrom());
        assertSaid("starts from step 0");
        assertSameResults(whole, cut);
    }

    @Test
    void aFailedWriteEndsTheRunAndItCanBeResumed() throws Exception {
        Path file = writeCase(2);
        Path blocked = folder.resolve("cut/checkpoints/step-24.ckpt");
        Path cut = run(file, STEPS, "cut", step -> {
            if (step == 20) {
                Files.createDirectories(blocked);
            }
        });
        RunSummary failed = new StoredRun(cut).summary();
        assertEquals(RunStatus.FAILED, failed.outcome().status());
        assertTrue(failed.outcome().message().orElseThrow().contains("cannot be written"));
        Files.delete(blocked);
        assertEquals(OptionalLong.of(16), resume(cut).resumedFrom());
        assertSameResults(run(file, STEPS, "whole", _ -> {}), cut);
    }

    @Test
    void aFolderKeepsItsOverridesAndCanOverwriteItselfWithThem() throws Exception {
        Path file = writeCase(2);
        Path first = folder.resolve("first");
        RunOptions options = options(9, 1).withVariable("amps", Formula.of("5e-3"));
        run(file, options, new Destination.At(first, false), _ -> {});
        Path moved = copy(first, folder.resolve("moved"));
        Files.move(folder.resolve("home"), folder.resolve("gone"));
        run(
                new StoredRun(moved).keptCase().orElseThrow(),
                RunOptions.DEFAULT,
                new Destination.At(moved, true),
                _ -> {});
        assertSameResults(first, moved);
        assertEquals(Map.of("amps", "5e-3"), resume(first).origin().overrides());
    }

    @Test
    void overwritingAndDeletingRemoveExactlyOurFiles() throws Exception {
        Path file = writeCase(2);
        Path out = run(file, 19, "out", _ -> {});
        List<String> mine = List.of("as-run/notes.txt", "checkpoints/notes.txt", "notes.txt");
        for (String name : mine) {
            Files.writeString(out.resolve(name), "mine");
        }
        edit(file.resolveSibling("p.csv"), "1e6", "2e6");
        run(file, options(2, 1), new Destination.At(out, true), _ -> {});
        assertEquals(
                files(run(file, 2, "fresh", _ -> {})),
                files(out).stream().filter(name -> !mine.contains(name)).toList());
        new StoredRun(out).delete();
        assertEquals(mine, files(out));
        new StoredRun(folder.resolve("fresh")).delete();
        assertFalse(Files.exists(folder.resolve("fresh")));
    }
}
