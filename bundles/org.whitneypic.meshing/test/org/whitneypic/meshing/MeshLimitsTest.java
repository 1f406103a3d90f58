package org.whitneypic.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.fuzzing.Refusals;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;

/** Files that stand for far more than they hold are refused, and a group's name stays text. */
class MeshLimitsTest {
    private static final String EXPANDS = "the file expands to more than";
    private static final String NETGEN =
            "mesh3d\ndimension\n2\nsurfaceelements\n1\n1 1 0 0 3 1 2 3\npoints\n3\n0 0 0\n1 0 0\n0 1 0\nendmesh\n";
    private static final String VTK = "# vtk DataFile Version 3.0\nt\nASCII\nDATASET POLYDATA\n";

    @TempDir
    Path folder;

    private Mesh read(String name, String text) throws IOException, InputException {
        return MeshFiles.read(Files.writeString(folder.resolve(name), text)).mesh();
    }

    private void assertRefused(String name, byte[] bytes, String cause) {
        String message = assertThrows(
                        InputException.class, () -> MeshFiles.read(Files.write(folder.resolve(name), bytes)))
                .getMessage();
        assertTrue(message.contains(cause) && Refusals.isClear(message, folder), message);
    }

    private void assertRefused(String name, String text, String cause) {
        assertRefused(name, text.getBytes(StandardCharsets.UTF_8), cause);
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.rangeClosed(1, count).mapToObj(text).collect(Collectors.joining());
    }

    /** A strip of so many triangles of area 1. */
    private static String abaqus(int cells) {
        return "*NODE\n" + each(cells + 2, i -> i + "," + i + "," + i % 2 + "\n") + "*ELEMENT,TYPE=CPS3\n"
                + each(cells, i -> i + "," + i + "," + (i + 1) + "," + (i + 2) + "\n");
    }

    private static String instances(int cells, int count) {
        return "*PART,NAME=p\n" + abaqus(cells) + "*END PART\n"
                + each(count, i -> "*INSTANCE,NAME=i" + i + ",PART=p\n0," + 2 * i + "\n*END INSTANCE\n");
    }

    /** One triangle, listed so many times, on an entity that is in so many groups. */
    private static String gmsh(int listings, int groups) {
        return "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Entities\n0 0 1 0\n1 0 0 0 1 1 0 " + groups
                + each(groups, i -> " " + i) + " 0\n$EndEntities\n"
                + "$Nodes\n1 3 1 3\n2 1 0 3\n1 2 3\n0 0 0 1 0 0 0 1 0\n$EndNodes\n$Elements\n1 1 1 1\n2 1 2 " + listings
                + "\n1 1 2 3".repeat(listings) + "\n$EndElements\n";
    }

    private static String packedZeros(int count) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var zlib = new DeflaterOutputStream(packed)) {
            zlib.write(new byte[count]);
        }
        ByteBuffer array = ByteBuffer.allocate(16 + packed.size()).order(ByteOrder.LITTLE_ENDIAN);
        array.putInt(1).putInt(count).putInt(count).putInt(packed.size()).put(packed.toByteArray());
        return Base64.getEncoder().encodeToString(array.array());
    }

    private static String vtu(String piece) {
        return "<VTKFile type='UnstructuredGrid' compressor='vtkZLibDataCompressor'><UnstructuredGrid><Piece>" + piece
                + "</Piece></UnstructuredGrid>";
    }

    @Test
    void groupsCannotMultiplyElementsOutOfProportion() {
        assertRefused("a.msh", gmsh(3000, 3000), EXPANDS);
        assertRefused("a.inp", abaqus(1000) + "*ELSET,ELSET=a,GENERATE\n" + "1,1000\n".repeat(2000), EXPANDS);
        assertRefused(
                "a.inp",
                abaqus(1000) + "*ELSET,ELSET=a,GENERATE\n1,1000\n*ELSET,ELSET=b\n" + "a\n".repeat(2000),
                EXPANDS);
        assertRefused(
                "a.mphtxt",
                "0 1\n0\n2\n3 obj\n3 obj\n0 0 1\n4 Mesh\n4 2 3 0\n0 0 1 0 0 1\n1\n3 tri\n3 3000\n"
                        + "0 1 2\n".repeat(3000) + "3000\n" + "1\n".repeat(3000)
                        + "0 0 1\n9 Selection\n0\n1 s\n1 m\n2 3000\n" + "1\n".repeat(3000),
                EXPANDS);
        assertRefused(
                "a.vtk",
                VTK + "POINTS 1 int\n0 0 0\nTRIANGLE_STRIPS 1 2001\n2000" + " 0".repeat(2000)
                        + "\nCELL_DATA 1\nFIELD f 500\n" + each(500, i -> "group:" + i + " 1 1 int 1\n"),
                EXPANDS);
    }

    @Test
    void instancesAndIncludesCannotMultiplyAFileOutOfProportion() throws Exception {
        assertEquals(100 * 100, read("a.inp", instances(100, 100)).measure(), 1e-6);
        assertRefused("a.inp", instances(2000, 2000), EXPANDS);
        Files.writeString(folder.resolve("part"), ("$" + "-".repeat(999) + "\n").repeat(100));
        assertRefused("a.bdf", "INCLUDE 'part'\n".repeat(2000), EXPANDS);
    }

    @Test
    void aSmallFileThatIsIncludedOftenTakesLittleMemory() throws Exception {
        Files.writeString(folder.resolve("part"), "** nothing\n");
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertEquals(
                1,
                read("a.inp", "*INCLUDE,INPUT=part\n".repeat(1000) + abaqus(1)).measure());
        assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 30 << 20);
    }

    @Test
    void aPackedArrayIsNotUnpackedOutOfProportion() throws IOException {
        String array =
                "<DataArray type='UInt8' Name='group:a' format='binary'>" + packedZeros(1 << 23) + "</DataArray>";
        assertRefused("a.vtu", vtu("<Points>" + array + "</Points>") + "</VTKFile>", EXPANDS);
        assertRefused("a.vtu", vtu("<CellData>" + array + "</CellData>") + "</VTKFile>", "each of the 0 cells");
    }

    @Test
    void appendedDataIsNotDecodedOverAndOver() throws IOException {
        assertRefused(
                "a.vtu",
                vtu("<Points>" + "<DataArray type='UInt8' format='appended' offset='0'/>".repeat(1000) + "</Points>")
                        + "<AppendedData>_" + packedZeros(1) + " ".repeat(50_000),
                EXPANDS);
    }

    @Test
    void aFileIsNotUnpackedOutOfProportion() throws IOException {
        byte[] bytes = Arrays.copyOf("<VTKFile".getBytes(StandardCharsets.UTF_8), 24 << 20);
        assertRefused("a.vtu.gz", Damage.gzip(bytes), "gunzip");
    }

    @Test
    void aPackedFileIsHeldToItsChecksumEvenIfTheMeshEndsEarlier() throws IOException {
        byte[] packed = Damage.gzip((NETGEN + "#\n".repeat(200_000)).getBytes(StandardCharsets.UTF_8));
        assertRefused("a.vol.gz", Arrays.copyOf(packed, packed.length - 3), "damaged or cut off");
        packed[packed.length - 6] ^= 1;
        assertRefused("a.vol.gz", packed, "damaged or cut off");
    }

    @Test
    void aListOfCellsComesOnce() {
        assertRefused("a.vtk", VTK + "LINES 1 3\n2 0 1\n".repeat(2), "a.vtk:7: LINES comes a second time");
    }

    @Test
    void xmlIsNeitherExpandedNorNestedWithoutEnd() {
        assertRefused("a.vtu", "<!DOCTYPE a [<!ENTITY b 'c'>]>" + vtu("&b;") + "</VTKFile>", "well-formed");
        assertRefused("a.vtu", "<!DOCTYPE a [\1]>" + vtu("") + "</VTKFile>", "well-formed");
        assertRefused("a.vtu", vtu("<a>".repeat(50_000)), "well-formed");
    }

    @Test
    void aLongNameThatIsUnknownGetsAShortRefusal() {
        String name = "n".repeat(200_000);
        assertRefused("a.inp", "*ELSET,ELSET=\1" + name + "\n*ELSET,ELSET=b\nm" + name, "no element or set");
    }

    @Test
    void manyGroupsOnOneCellAreWrittenAndReadBack() throws Exception {
        assertSurvivesWriting(read("a.msh", gmsh(1, 300)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../x",
                "a,b",
                "=1+1",
                "é<&>",
                "say \"a\"",
                "\"",
                "it's",
                "a\tb",
                " a ",
                "a\\n",
                "%s",
                "07",
                "😀",
                "]]>",
                "$EndPhysicalNames",
                "<AppendedData>_"
            })
    void aNameStaysTextInBothWrittenFormats(String name) throws Exception {
        Mesh mesh = read("a.msh", gmsh(1, 1) + "$PhysicalNames\n1\n2 1 \"" + name + "\"\n$EndPhysicalNames\n");
        assertEquals(List.of(name + "/2/1"), Meshes.groups(mesh));
        assertSurvivesWriting(mesh);
    }

    @Test
    void aNameThatNoFileCanHoldIsRefusedByName() {
        String head = VTK + "POINTS 3 int\n0 0 0 1 0 0 0 1 0\nPOLYGONS 1 4\n3 0 1 2\nCELL_DATA 1\nFIELD f 1\ngroup:an";
        for (String rest : List.of("%0Aode", "%0Dode", "%1Bode", "%00ode", "%EF%BF%BF", "o".repeat(999))) {
            assertRefused("a.vtk", head + rest + " 1 1 int 1\n", "the name of the group \"an");
        }
    }

    private void assertSurvivesWriting(Mesh mesh) throws IOException, InputException {
        Path copy = folder.resolve("copy");
        GmshWriter.write(mesh, copy);
        assertEquals(Meshes.contents(mesh), Meshes.contents(MeshFiles.read(copy).mesh()));
        VtuWriter.write(mesh, copy);
        assertEquals(Meshes.contents(mesh), Meshes.contents(MeshFiles.read(copy).mesh()));
    }

    @Test
    void aRepeatedLineOfASurfaceCountsOnce() throws Exception {
        Mesh mesh = read("a.inp", abaqus(100) + "*SURFACE,NAME=skin\n" + ",\n".repeat(20_000));
        assertEquals(List.of("skin/1/102"), Meshes.groups(mesh));
    }

    @Test
    void aPickedGroupWhoseNameNoFileCanHoldIsNotWritten() {
        Mesh mesh = Grids.rectangle(1, 1, 1, 1).withFacetGroups(Map.of("an\node", new int[] {0}));
        Path file = folder.resolve("picked");
        for (Executable write :
                List.<Executable>of(() -> GmshWriter.write(mesh, file), () -> VtuWriter.write(mesh, file))) {
            assertTrue(assertThrows(IOException.class, write).getMessage().contains("\"an?ode\""));
            assertTrue(Files.notExists(file));
        }
    }
}
