package org.whitneypic.simulation.gmsh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Mesh;

/** Gmsh runs only when asked, once for each content, and ends when it is cancelled. */
@DisabledOnOs(OS.WINDOWS)
class GmshTest {

    /** Stands in for Gmsh: it notes each run, and takes its source for a shell script. */
    private static final String STAND_IN = """
            #!/bin/sh
            [ "$1" = --version ] && { echo %s; exit; }
            echo "$1" >> runs
            for out; do :; done
            . "$1"
            echo mesh > "$out"
            """;

    private static final String SQUARE = """
            SetFactory("OpenCASCADE");
            Include StrCat("si", "de.geo");
            Rectangle(1) = {0, 0, 0, side, side};
            Mesh.CharacteristicLengthMax = 1;
            """;

    @TempDir
    Path folder;

    private Gmsh gmsh(Map<String, String> environment) {
        return new Gmsh(installation(environment));
    }

    private GmshInstallation installation(Map<String, String> environment) {
        return new GmshInstallation(environment, folder.resolve("setting"), folder.resolve("cache"));
    }

    private Path program(String version) throws IOException {
        Path file = write("gmsh " + version, STAND_IN.formatted(version));
        assertTrue(file.toFile().setExecutable(true));
        return file;
    }

    private Gmsh standIn(String version) throws IOException {
        return gmsh(Map.of(GmshInstallation.VARIABLE, program(version).toString()));
    }

    private Gmsh real() {
        assumeTrue(installation(System.getenv()).onPath().isPresent(), "Gmsh is not installed");
        return gmsh(System.getenv());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private GmshSource source(String name, String text) throws IOException {
        return GmshSource.of(write(name, text)).orElseThrow();
    }

    private static MeshInput mesh(Gmsh gmsh, GmshSource source) throws InputException {
        return gmsh.mesh(source, new NullProgressMonitor());
    }

    private List<String> runs() throws IOException {
        return Files.exists(folder.resolve("runs")) ? Files.readAllLines(folder.resolve("runs")) : List.of();
    }

    @Test
    void aScriptRunsOnlyWhenAskedAndItsNameStaysText() throws Exception {
        Gmsh gmsh = standIn("4.1");
        GmshSource source = source("-a $(b); 'c'.GEO", "");
        assertTrue(assertThrows(InputException.class, () -> gmsh.require(source))
                .getMessage()
                .contains("whitney mesh"));
        assertEquals(List.of(), runs());
        MeshInput made = mesh(gmsh, source);
        assertEquals(made, gmsh.require(source));
        assertEquals(made, mesh(gmsh, source));
        assertEquals(List.of("./-a $(b); 'c'.GEO"), runs());
    }

    @Test
    void aMeshHoldsForOneContentSizeAndVersion() throws Exception {
        Gmsh gmsh = standIn("4.1");
        GmshSource source = source("a.geo", "# Include \"b.geo\";");
        write("b.geo", "Merge \"c.step\"; Include \"a.geo\";");
        write("c.step", "one");
        mesh(gmsh, source);
        write("c.step", "two");
        assertTrue(gmsh.cached(source).isEmpty());
        write("c.step", "one");
        assertTrue(gmsh.cached(source).isPresent());
        assertTrue(standIn("4.2").cached(source).isEmpty());
        assertTrue(
                gmsh.cached(new GmshSource(source.file(), OptionalDouble.of(1))).isEmpty());
        write("a.geo.opt", "");
        assertTrue(gmsh.cached(source).isEmpty());
    }

    @Test
    void cancellingEndsGmshAndWhatItStartedAndKeepsNothing() throws Exception {
        Gmsh gmsh = standIn("4.1");
        GmshSource source = source("a.geo", "sleep 600 & printf '%s\\n' $$ $! > part; mv part ids; wait");
        var monitor = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return Files.exists(folder.resolve("ids"));
            }
        };
        assertThrows(OperationCanceledException.class, () -> gmsh.mesh(source, monitor));
        for (String id : Files.readAllLines(folder.resolve("ids"))) {
            // An orphan that has ended may stay listed, but no longer with a command.
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
            while (ProcessHandle.of(Long.parseLong(id))
                    .flatMap(each -> each.info().command())
                    .isPresent()) {
                assertTrue(System.nanoTime() < deadline, "still running: " + id);
                Thread.sleep(10);
            }
        }
        try (Stream<Path> kept = Files.list(folder.resolve("cache"))) {
            assertEquals(List.of(), kept.toList());
        }
    }

    @Test
    void aRunThatFailsIsNotKept() throws Exception {
        Gmsh gmsh = standIn("4.1");
        GmshSource source = source("a.geo", "echo \"Error   : './b.geo', line 7 : syntax error (;)\"");
        assertEquals(
                List.of(Problem.error(Place.of(folder.resolve("b.geo")).at(7), "Gmsh: syntax error (;)")),
                assertThrows(InputException.class, () -> mesh(gmsh, source)).problems());
        assertTrue(gmsh.cached(source).isEmpty());
        GmshSource crash = source("c.geo", "exit 3");
        assertTrue(assertThrows(InputException.class, () -> mesh(gmsh, crash))
                .getMessage()
                .contains("exit code 3"));
    }

    @Test
    void theVariableGoesBeforeThePreferenceAndWithoutGmshOneIsToldHowToGetIt() throws Exception {
        GmshSource source = source("a.step", "");
        assertTrue(assertThrows(InputException.class, () -> mesh(gmsh(Map.of()), source))
                .getMessage()
                .contains("apt install gmsh"));
        Path preferred = program("4.1");
        Path other = program("4.2");
        installation(Map.of()).prefer(preferred.toString());
        assertEquals(preferred, installation(Map.of()).programFor(source.file()));
        assertEquals(
                other,
                installation(Map.of(GmshInstallation.VARIABLE, other.toString()))
                        .programFor(source.file()));
    }

    @Test
    void theRealGmshFollowsTheSizeAndAFileWhoseNameIsWorkedOut() throws Exception {
        Gmsh gmsh = real();
        write("side.geo", "side = 2;\n");
        var source = new GmshSource(write("-a b.geo", SQUARE), OptionalDouble.of(0.25));
        Mesh mesh = mesh(gmsh, source).read().mesh();
        assertEquals(4, mesh.measure(), 1e-12);
        assertEquals(32, mesh.boundaryFacetCount());
        assertTrue(gmsh.cached(source).isPresent());
        write("side.geo", "side = 3;\n");
        assertTrue(gmsh.cached(source).isEmpty());
    }

    @Test
    void theRealGmshsErrorIsPlacedAtItsLine() throws Exception {
        Gmsh gmsh = real();
        GmshSource source = source("a.geo", "a = 1;\nb = 2;\nPoint(1) = {a, b,, 0};\nc = 3;\n");
        InputException refusal = assertThrows(InputException.class, () -> mesh(gmsh, source));
        assertEquals(
                Place.of(source.file()).at(3), refusal.problems().getFirst().place());
    }

    @Test
    void theRealGmshFillsAStepFileWithTetrahedra() throws Exception {
        Gmsh gmsh = real();
        mesh(gmsh, source("a.geo", "SetFactory(\"OpenCASCADE\");\nBox(1) = {0, 0, 0, 1, 2, 3};\nSave \"box.step\";\n"));
        Mesh mesh = mesh(gmsh, GmshSource.of(folder.resolve("box.step")).orElseThrow())
                .read()
                .mesh();
        assertEquals(6, mesh.measure(), 1e-9);
    }
}
