package org.whitneypic.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** Snapshots, written and read back. */
class SnapshotsTest {
    @TempDir
    Path folder;

    static Stream<Mesh> meshes() {
        return Stream.of(Grids.rectangle(40, 30, 2, 1), Grids.box(3, 2, 2, new Vec3(1, 2, 3)));
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void fieldsReadBackExactlyOnPositivelyOrientedCells(Mesh mesh) throws Exception {
        FieldSnapshot last = Samples.fields(mesh, 10);
        try (RunFolder run = Samples.create(folder)) {
            run.write(Samples.fields(mesh, 0));
            run.write(last);
        }
        var stored = new StoredRun(folder);
        assertEquals(List.of(new Frame(0, 0), new Frame(10, last.time())), stored.fieldFrames());
        StoredFields read = stored.fields(stored.fieldFrames().getLast());
        assertArrayEquals(last.electric(), read.electric());
        assertArrayEquals(last.magnetic(), read.magnetic());
        assertArrayEquals(last.currentDensity(), read.currentDensity());
        assertArrayEquals(last.chargeDensity(), read.chargeDensity());
        assertEquals(mesh.cellCount(), read.cellCount());
        assertEquals(mesh.vertexCount(), read.vertexCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertEquals(mesh.cellMeasure(cell), signedMeasure(read, cell), 1e-14);
        }
    }

    private static double signedMeasure(StoredFields fields, int cell) {
        Vec3 origin = corner(fields, cell, 0);
        Vec3 normal = corner(fields, cell, 1)
                .minus(origin)
                .cross(corner(fields, cell, 2).minus(origin));
        return fields.dimension() == 2
                ? normal.z() / 2
                : normal.dot(corner(fields, cell, 3).minus(origin)) / 6;
    }

    private static Vec3 corner(StoredFields fields, int cell, int corner) {
        int first = 3 * fields.cells()[(fields.dimension() + 1) * cell + corner];
        return new Vec3(fields.points()[first], fields.points()[first + 1], fields.points()[first + 2]);
    }

    /** The larger counts end just before, on and just after the end of a block of the encoder. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 6143, 6144, 6145})
    void particlesReadBackExactlyHoweverManyTheyAre(int count) throws Exception {
        ParticleSnapshot written = Samples.particles(Samples.ELECTRON, 5, count);
        try (RunFolder run = Samples.create(folder)) {
            run.write(written, Pusher.BORIS);
        }
        ParticleSnapshot read = new StoredRun(folder).particles(Samples.ELECTRON, new Frame(5, written.time()));
        assertArrayEquals(written.ids(), read.ids());
        assertArrayEquals(written.positions(), read.positions());
        assertArrayEquals(written.velocities(), read.velocities());
        assertArrayEquals(written.weights(), read.weights());

        List<String> lines = Files.readAllLines(folder.resolve("csv/particles-electron-5.csv"));
        assertEquals("id,x,y,z,vx,vy,vz,weight", lines.getFirst());
        assertEquals(count + 1, lines.size());
        for (int p = 0; p < count; p++) {
            double[] row = numbers(lines.get(p + 1));
            assertEquals(written.ids()[p], row[0]);
            assertArrayEquals(triple(written.positions(), 3 * p), triple(row, 1));
            assertArrayEquals(triple(written.velocities(), 3 * p), triple(row, 4));
            assertEquals(written.weights()[p], row[7]);
        }
    }

    @Test
    void anEdgesRowRunsFromItsFirstVertexToItsSecond() throws Exception {
        Mesh mesh = Grids.box(1, 1, 1, new Vec3(1, 2, 3));
        FieldSnapshot fields = Samples.fields(mesh, 3);
        try (RunFolder run = Samples.create(folder)) {
            run.write(fields);
        }
        List<String> lines = Files.readAllLines(folder.resolve("csv/edges-3.csv"));
        assertEquals("x1,y1,z1,x2,y2,z2,voltage", lines.getFirst());
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            double[] row = numbers(lines.get(edge + 1));
            assertEquals(mesh.position(mesh.edgeVertex(edge, 0)), new Vec3(row[0], row[1], row[2]));
            assertEquals(mesh.position(mesh.edgeVertex(edge, 1)), new Vec3(row[3], row[4], row[5]));
            assertEquals(fields.edgeVoltages()[edge], row[6]);
        }
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
    }

    private static double[] triple(double[] values, int first) {
        return Arrays.copyOfRange(values, first, first + 3);
    }

    static Stream<String> names() {
        return Stream.of("He+", "../../up", "a\\b: <c> & \"d\"", "tab\t50%", "x".repeat(400));
    }

    @ParameterizedTest
    @MethodSource("names")
    void anySpeciesNameGivesFilesInsideTheFolder(String name) throws Exception {
        var species = new Species(name, 1, 1, true);
        try (RunFolder run =
                RunFolder.create(new Destination.At(folder, false), Samples.ORIGIN, Samples.setup(species, "wall"))) {
            run.write(Samples.particles(species, 7, 3), Pusher.BORIS);
        }
        var stored = new StoredRun(folder);
        assertEquals(
                3,
                stored.particles(species, stored.particleFrames(species).getFirst())
                        .count());
        try (Stream<Path> files = Files.list(folder.resolve("vtk"))) {
            assertEquals(2, files.filter(Files::isRegularFile).count());
        }
    }

    @Test
    void aGridCutAnywhereIsRefusedByName() throws Exception {
        try (RunFolder run = Samples.create(folder)) {
            run.write(Samples.fields(Grids.rectangle(2, 2, 1, 1), 0));
        }
        Path file = folder.resolve("vtk/fields-0.vtu");
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length - 1; length += 97) {
            Files.write(file, Arrays.copyOf(whole, length));
            String message = assertThrows(InputException.class, () -> new StoredRun(folder).fields(new Frame(0, 0)))
                    .getMessage();
            assertTrue(message.contains("fields-0.vtu: this file is damaged"), message);
        }
    }
}
