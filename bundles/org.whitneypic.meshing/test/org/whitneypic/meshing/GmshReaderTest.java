package org.whitneypic.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Mesh;

/** Every form of a Gmsh file gives the same mesh, and a damaged one gives a refusal. */
class GmshReaderTest {
    private static final Path FIXTURES = Path.of("test", "fixtures");

    private static final String SQUARE = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            1
            2 5 "région 1"
            $EndPhysicalNames
            $Nodes
            4
            40 0 0 0
            7 2 0 0
            900 2 0.5 0
            1 0 0.5 0
            $EndNodes
            $Elements
            3
            1 1 2 5 1 40 7
            2 2 2 5 1 40 7 900
            3 2 2 5 1 40 1 900
            $EndElements
            """;

    /** The square's sections, with each value marked as an int (i), a count or wide tag (n) or a double (d). */
    private static final String BODY_22 = "$Nodes 4 i40 d0 d0 d0 i7 d2 d0 d0 i900 d2 d.5 d0 i1 d0 d.5 d0 $EndNodes"
            + " $Elements 3 i1 i1 i2 i1 i5 i1 i40 i7"
            + " i2 i2 i1 i2 i5 i40 i7 i900 i3 i5 i40 i1 i900 $EndElements";

    private static final String ENTITIES =
            "$Entities n0 n1 n1 n0 i1 d0 d0 d0 d2 d0 d0 n1 i-5 n0 i1 d0 d0 d0 d2 d1 d0 n1 i5 n1 i1 $EndEntities ";

    private static final String BODY_40 = ENTITIES
            + "$Nodes n1 n4 i1 i2 i0 n4 i40 d0 d0 d0 i7 d2 d0 d0 i900 d2 d.5 d0 i1 d0 d.5 d0 $EndNodes"
            + " $Elements n2 n3 i1 i1 i1 n1 i1 i40 i7 i1 i2 i2 n2 i2 i40 i7 i900 i3 i40 i1 i900 $EndElements";

    private static final String BODY_41 = ENTITIES
            + "$Nodes n1 n4 n1 n900 i2 i1 i0 n4 n40 n7 n900 n1 d0 d0 d0 d2 d0 d0 d2 d.5 d0 d0 d.5 d0 $EndNodes"
            + " $Elements n2 n3 n1 n3 i1 i1 i1 n1 n1 n40 n7 i2 i1 i2 n2 n2 n40 n7 n900 n3 n40 n1 n900 $EndElements";

    private Path file = Path.of("");

    @BeforeEach
    void nameTheFile(@TempDir Path folder) {
        file = folder.resolve("any.name");
    }

    private LoadedMesh read(byte[] bytes) throws IOException, InputException {
        return MeshFiles.read(Files.write(file, bytes));
    }

    private LoadedMesh read(String text) throws IOException, InputException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private void assertIsTheSquare(LoadedMesh loaded) throws IOException, InputException {
        assertEquals(List.of("5/1/1", "région 1/2/2"), Meshes.groups(loaded.mesh()));
        assertEquals(1, loaded.mesh().measure());
        assertEquals(Meshes.contents(read(SQUARE).mesh()), Meshes.contents(loaded.mesh()));
        assertEquals(List.of(), loaded.warnings());
    }

    private void assertRefused(String text, int line, String cause) {
        Problem problem =
                assertThrows(InputException.class, () -> read(text)).problems().getFirst();
        assertEquals(line, problem.place().line(), problem.toString());
        assertTrue(problem.message().contains(cause), problem.toString());
    }

    private static byte[] binary(String format, String body, ByteOrder order, int countBytes) {
        ByteBuffer out = ByteBuffer.allocate(2000).order(order);
        out.put(("$MeshFormat\n" + format + "\n").getBytes(StandardCharsets.UTF_8))
                .putInt(1);
        out.put(SQUARE.substring(SQUARE.indexOf("\n$EndMeshFormat"), SQUARE.indexOf("\n$Nodes"))
                .getBytes(StandardCharsets.UTF_8));
        for (String word : body.split(" ")) {
            String value = word.substring(1);
            switch (word.charAt(0) == 'n' && countBytes == 4 ? 'i' : word.charAt(0)) {
                case 'i' -> out.putInt(Integer.parseInt(value));
                case 'n' -> out.putLong(Long.parseLong(value));
                case 'd' -> out.putDouble(Double.parseDouble(value));
                default -> out.put(((word.startsWith("$") ? "\n" : "") + word + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    @Test
    void everyFormThatGmshSavesGivesTheSameBlock() throws InputException {
        for (String form : List.of("22-parametric", "40-partitioned", "41-partitioned", "41-binary-order2")) {
            LoadedMesh loaded = MeshFiles.read(FIXTURES.resolve("block-" + form + ".msh"));
            Mesh mesh = loaded.mesh();
            assertEquals(
                    List.of("7/2/4", "cathode/2/4", "ends/2/8", "drift space/3/48", "glass/3/24"),
                    Meshes.groups(mesh),
                    form);
            assertEquals(2, mesh.measure(), 1e-14);
            assertEquals(40, mesh.boundaryFacetCount());
            assertTrue(mesh.cellGroup("glass")
                    .orElseThrow()
                    .members()
                    .allMatch(cell -> mesh.centroid(cell).z() > 1));
            assertEquals(form.endsWith("order2") ? 1 : 0, loaded.warnings().size());
        }
    }

    @Test
    void onePartitionOfSeveralGetsAWarning() throws IOException, InputException {
        String text = Files.readString(FIXTURES.resolve("block-41-partitioned.msh"));
        LoadedMesh loaded = read(text.replace("$PartitionedEntities\n2", "$PartitionedEntities\n3"));
        assertTrue(loaded.warnings().getFirst().message().contains("2 of the mesh's 3 partitions"));
    }

    @Test
    void byteOrderAndTheWidthOfCountsDoNotMatter() throws IOException, InputException {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            assertIsTheSquare(read(binary("2.2 1 8", BODY_22, order, 4)));
            assertIsTheSquare(read(binary("4 1 8", BODY_40, order, 8)));
            assertIsTheSquare(read(binary("4.1 1 8", BODY_41, order, 8)));
            assertIsTheSquare(read(binary("4.1 1 4", BODY_41, order, 4)));
        }
        assertIsTheSquare(read(binary("4 1 8", BODY_40, ByteOrder.LITTLE_ENDIAN, 4)));
    }

    @Test
    void encodingTagsAndOtherSectionsDoNotMatter() throws IOException, InputException {
        assertIsTheSquare(read(SQUARE.replace("\n", " \r\n").getBytes(StandardCharsets.UTF_16)));
        assertIsTheSquare(read(SQUARE.replace('\n', '\r').getBytes(Charset.forName("windows-1252"))));
        assertIsTheSquare(read(SQUARE.replace("900", "4294967336")));
        assertIsTheSquare(read("$Comments\n$MeshFormat\n$EndComments\n" + SQUARE + "$Notes\n$Nodes\n$EndNotes"));
    }

    @Test
    void faultsAreNamedWithTheirLine() {
        assertRefused(SQUARE.replace("2.2 0 8", "3 0 8"), 2, "version \"3\"");
        assertRefused(SQUARE.replace("0.5", "0,5"), 12, "decimal comma");
        assertRefused(SQUARE.replace("0.5", "nan"), 12, "expected a number");
        assertRefused(SQUARE.replace("0.5", "1e999"), 12, "not finite");
        assertRefused(SQUARE.replace("\n7 2", "\n40 2"), 11, "listed twice");
        assertRefused(SQUARE.replace("40 1 900", "40 2 900"), 19, "node 2");
        assertRefused(SQUARE.replace("$Nodes\n4", "$Nodes\n2000000000"), 9, "2000000000 nodes");
        assertRefused(SQUARE.replace("$Nodes\n4", "$Nodes\n3"), 13, "$EndNodes");
        assertRefused(SQUARE.replace("3 2 2 5 1 40 1", "3 3 2 5 1 7 40 1"), 19, "quadrilaterals (1)");
        assertRefused(SQUARE.replace("3 2 2 5 1 40 1", "3 7 2 5 1 7 7 40 1"), 19, "pyramids (1)");
        assertRefused(SQUARE.replace("3 2 2 5", "3 999 2 5"), 19, "type 999");
        assertRefused(
                SQUARE.replaceAll("(?s)\\$Elements.*", "\\$Elements 1 1 1 0 40 7 \\$EndElements"),
                0,
                "Physical Surface");
        assertRefused(SQUARE + SQUARE, 21, "second mesh");
        assertRefused("Point(1) = {0, 0, 0};", 0, "not a mesh in a known format");
        assertRefused("", 0, "empty");
    }

    @Test
    void aFileCutOffAnywhereIsRefused() {
        for (byte[] whole :
                List.of(SQUARE.getBytes(StandardCharsets.UTF_8), binary("4.1 1 8", BODY_41, ByteOrder.BIG_ENDIAN, 8))) {
            for (int length = 0; length < whole.length - 1; length++) {
                byte[] part = Arrays.copyOf(whole, length);
                assertThrows(InputException.class, () -> read(part));
            }
        }
    }

    @Test
    void aDamagedBinaryFileOfAnyVersionIsReadOrRefused() {
        List<byte[]> files = List.of(
                binary("2.2 1 8", BODY_22, ByteOrder.LITTLE_ENDIAN, 4),
                binary("4 1 8", BODY_40, ByteOrder.LITTLE_ENDIAN, 8),
                binary("4.1 1 4", BODY_41, ByteOrder.BIG_ENDIAN, 4));
        Damage.fuzzer(file).run(files, 150, input -> Damage.read(Files.write(file, input)));
    }
}
