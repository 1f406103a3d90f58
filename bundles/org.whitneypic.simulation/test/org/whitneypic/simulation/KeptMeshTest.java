package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.results.Destination;
import org.whitneypic.results.KeptMesh;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;

/** A run's folder keeps the mesh of a geometry, and goes on with it whatever the mesher would make now. */
class KeptMeshTest extends CaseFixture {
    private static final String PLATE = """
            <mesh xsi:type='pic:Geometry' unit='mm' size='0.3+x/9'>
            <rectangle to='w 1'/><circle name='rød' role='region' centre='0.5 0.5' radius='0.2'/>
            <facetGroup name='near' where='x &lt; 0.1'/></mesh>""";
    private static final String SLAB = """
            <mesh xsi:type='pic:Geometry' size='0.4' refine='1'>
            <rectangle to='w 1'/><extrusion length='0.7'/></mesh>""";
    private static final String BOX = "<mesh xsi:type='pic:Box' to='w 1 0.7' divisions='3 3 2'/>";
    private static final String SQUARE = "<mesh xsi:type='pic:Geometry' size='2'><rectangle to='w 1'/></mesh>";

    /** What version 1 of the format keeps for {@link #SQUARE}, and where. Neither must ever be renewed. */
    private static final String SHELF_1 = "93e5d7ade69f56f6";

    private static final String MESH_1 = """
            d2hpdG5leS1tZXNoAAAAAQAAAAIAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/8AAAAAAAAAAAAAAAAAAAP/Mz
            MzMzMzMAAAAAAAAAAAAAAAAAAAAAP/MzMzMzMzM/8AAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAABAAAAAgAAAAEAAAACAAAAAwAA
            AAQAAAAGYm90dG9tAAAAAQAAAAEAAAAAAAAAAgAAAARsZWZ0AAAAAQAAAAEAAAAAAAAAAQAAAAVyaWdodAAAAAEAAAABAAAAAgAA
            AAMAAAADdG9wAAAAAQAAAAEAAAABAAAAA36z5kA=""";

    private final List<String> warnings = new ArrayList<>();

    private Path write(String mesh, int checkpointEvery) throws IOException {
        return Files.writeString(folder.resolve("case.wpic"), """
                <pic:Case xmlns:pic='urn:whitney:case:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' name='k'>
                <variable name='half' value='0.6'/><variable name='w' value='2*half'/><variable name='n' value='2'/>
                %s<run name='r' steps='4' timeStep='1e-14' diagnosticsEvery='n' checkpointEvery='%d' formats='csv'/>
                </pic:Case>""".formatted(mesh, checkpointEvery));
    }

    private RunSummary run(Path file, RunOptions options, Destination destination) throws Exception {
        PreparedRun run = new Planner(TestPlugin.catalog(""))
                .prepare(CaseFile.load(file), options, destination, new NullProgressMonitor());
        warnings.clear();
        run.warnings().forEach(warning -> warnings.add(warning.toString()));
        var job = new SimulationJob(run, destination, new RunListener() {});
        job.schedule();
        job.join();
        return assertInstanceOf(Outcome.Ran.class, job.outcome(), job.outcome()::toString)
                .summary();
    }

    private Path start(Path file, String name) throws Exception {
        run(file, RunOptions.DEFAULT, new Destination.At(folder.resolve(name), true));
        return folder.resolve(name);
    }

    private long extend(Path file, Path out) throws Exception {
        var longer = RunOptions.DEFAULT.withSteps(8).withThreads(1);
        return run(file, longer, new Destination.Resumed(out)).resumedFrom().orElseThrow();
    }

    private String refusal(Path file, Path out) {
        return String.valueOf(
                assertThrows(InputException.class, () -> extend(file, out)).getMessage());
    }

    private static Path keptCase(Path out) {
        return new StoredRun(out).keptCase().orElseThrow();
    }

    private static Path keptMesh(Path out) throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            List<Path> found = files.filter(file -> file.endsWith("mesh.bin")).toList();
            assertEquals(1, found.size(), found::toString);
            return found.getFirst();
        }
    }

    private static void edit(Path file, String from, String to) throws IOException {
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    /** A double's text tells all its bits. */
    private static List<String> listing(Mesh mesh) {
        return Stream.of(
                        IntStream.range(0, mesh.vertexCount())
                                .mapToObj(mesh::position)
                                .map(at -> at.x() + " " + at.y() + " " + at.z()),
                        IntStream.range(0, mesh.cellCount())
                                .flatMap(cell -> IntStream.rangeClosed(0, mesh.dimension())
                                        .map(k -> mesh.cellVertex(cell, k)))
                                .mapToObj(Integer::toString),
                        mesh.groups().stream()
                                .map(group -> group.name()
                                        + group.dimension()
                                        + Arrays.toString(group.members().toArray())))
                .flatMap(lines -> lines)
                .toList();
    }

    /** A run of {@link #PLATE} as another mesher would have made it: with other cells than today's. */
    private Path runOfAnotherMesher() throws Exception {
        Path finer = keptMesh(start(write(PLATE.replace("0.3+", "0.15+"), 2), "other"));
        Path first = start(write(PLATE, 2), "first");
        assertFalse(listing(KeptMesh.read(finer)).equals(listing(KeptMesh.read(keptMesh(first)))));
        Files.copy(finer, keptMesh(first), StandardCopyOption.REPLACE_EXISTING);
        Path out = start(keptCase(first), "out");
        assertEquals(-1, Files.mismatch(finer, keptMesh(out)));
        return out;
    }

    @ParameterizedTest
    @ValueSource(strings = {PLATE, SLAB, BOX})
    void theKeptMeshIsTheOneThatWasRun(String mesh) throws Exception {
        Path file = write(mesh, 2);
        Path out = start(file, "out");
        assertEquals(listing(planner.mesh(CaseFile.load(file)).mesh()), listing(KeptMesh.read(keptMesh(out))));
        assertEquals(4, extend(keptCase(out), out));
        assertEquals(List.of(), warnings);
    }

    @Test
    void aRunGoesOnWithItsMeshThoughTheMesherNowMakesAnother() throws Exception {
        Path moved = Files.move(runOfAnotherMesher(), folder.resolve("moved"));
        List<String> kept = listing(KeptMesh.read(keptMesh(moved)));
        assertEquals(kept, listing(planner.mesh(CaseFile.load(keptCase(moved))).mesh()));
        assertEquals(4, extend(keptCase(moved), moved));
        Path file = folder.resolve("case.wpic");
        edit(file, "name='n' value='2'", "name='n' value='1'");
        assertEquals(8, extend(file, moved));
        assertEquals(kept, listing(KeptMesh.read(keptMesh(moved))));
    }

    @Test
    void anOverrideFindsTheSameMeshAsTheKeptCaseThatHasItApplied() throws Exception {
        Path file = write(PLATE, 2);
        Path out = folder.resolve("out");
        var set = RunOptions.DEFAULT.withThreads(1).withVariable("w", Formula.of("1.5"));
        run(file, set, new Destination.At(out, false));
        for (CaseFile each : List.of(CaseFile.load(file), CaseFile.load(keptCase(out)))) {
            RunOptions options = each.path().equals(file) ? set : RunOptions.DEFAULT;
            assertEquals(
                    keptMesh(out),
                    KeptMesh.file(
                            out, Fingerprint.ofGeometry(each.root(), options).orElseThrow()));
        }
        assertSays(refusal(file, out), "a change to the mesh");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            value='0.6'  | value='0.7'
            radius='0.2' | radius='0.3'
            0.3+x        | 0.1+x
            unit='mm'    | unit='cm'
            &lt; 0.1     | &lt; 0.9
            """)
    void aChangedGeometryIsRefusedByName(String from, String to) throws Exception {
        Path file = write(PLATE, 2);
        Path out = start(file, "out");
        edit(file, from, to);
        assertSays(refusal(file, out), "a change to the mesh");
    }

    @Test
    void aCutOrCorruptedMeshIsReportedAndMadeAgain() throws Exception {
        Path out = start(write(PLATE, 2), "out");
        Path file = keptMesh(out);
        byte[] whole = Files.readAllBytes(file);
        for (int at : new int[] {0, 15, 22, whole.length / 2, whole.length - 1}) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 1;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
                Files.write(file, damaged);
                extend(keptCase(out), out);
                assertSays(warnings.toString(), "mesh.bin", "cut short", "meshed again");
                assertEquals(-1, Arrays.mismatch(whole, Files.readAllBytes(file)));
            }
        }
    }

    @Test
    void aDamagedMeshThatCannotBeMadeAgainIsBlamed() throws Exception {
        Path out = runOfAnotherMesher();
        Files.writeString(keptMesh(out), "cut");
        assertSays(refusal(keptCase(out), out), "mesh.bin", "kept mesh cannot be read", "Restore this file");
    }

    @Test
    void aChangedCopyOfAMeshFileIsNamed() throws Exception {
        Path out = start(write("<mesh xsi:type='pic:MeshFile' path='square.msh'/>", 2), "out");
        try (Stream<Path> files = Files.walk(out)) {
            edit(files.filter(file -> file.endsWith("square.msh")).findFirst().orElseThrow(), "0.125", "0.126");
        }
        assertSays(refusal(keptCase(out), out), "square.msh", "this kept copy is damaged");
        assertEquals(4, extend(folder.resolve("case.wpic"), out));
    }

    @Test
    void aFolderWithoutAMeshGoesOnAndGainsOne() throws Exception {
        Path out = start(write(PLATE, 2), "out");
        Path file = keptMesh(out);
        Files.delete(file);
        Files.delete(file.getParent());
        assertEquals(4, extend(keptCase(out), out));
        assertEquals(List.of(), warnings);
        assertEquals(file, keptMesh(out));
    }

    @Test
    void overwritingAndDeletingRemoveTheMesh() throws Exception {
        Path earlier = keptMesh(start(write(PLATE, 2), "out"));
        Path out = start(write(BOX, 2), "out");
        assertFalse(Files.exists(earlier.getParent()));
        assertEquals(3, KeptMesh.read(keptMesh(out)).dimension());
        new StoredRun(out).delete();
        assertFalse(Files.exists(out));
    }

    @Test
    void aMeshOfVersionOneIsFoundAndRead() throws Exception {
        Path kept = Files.createDirectories(folder.resolve("old/as-run"));
        Path file = Files.move(write(SQUARE, 2), kept.resolve("case.wpic"));
        Path stored = Files.createDirectory(kept.resolve(SHELF_1)).resolve("mesh.bin");
        Files.write(stored, Base64.getMimeDecoder().decode(MESH_1));
        Mesh mesh = planner.mesh(CaseFile.load(file)).mesh();
        assertEquals(1.2, mesh.measure(), 1e-15);
        assertEquals(
                1,
                mesh.facetGroup("left")
                        .orElseThrow()
                        .members()
                        .mapToDouble(mesh::facetMeasure)
                        .sum(),
                1e-15);
        assertEquals(-1, Files.mismatch(stored, keptMesh(start(file, "again"))));
        Files.writeString(stored, "cut");
        assertSays(planner.mesh(CaseFile.load(file)).warnings().toString(), "cut short");
    }

    @Test
    void anExtensionFromTheStartSaysWhy() throws Exception {
        Path out = start(write(BOX, 0), "out");
        assertEquals(0, extend(keptCase(out), out));
        assertSays(warnings.toString(), "finished at step 4", "starts from step 0", "checkpointEvery=\"0\"");
        Path ready = start(write(BOX, 1000), "ready");
        assertEquals(4, extend(keptCase(ready), ready));
        assertEquals(List.of(), warnings);
    }
}
