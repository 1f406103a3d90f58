package org.whitneypic.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;

/** Laws that hold for every format. The files in fixtures/formats are block.geo, as Gmsh and meshio write it. */
class FormatsTest {
    private static final Path FIXTURES = Path.of("test", "fixtures");

    @TempDir
    Path folder;

    private static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(FIXTURES.resolve("formats"))) {
            return files.filter(file -> !file.endsWith(".gitattributes"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyFormatGivesTheBlockAndItsCathodeUnderAnyNameAndPacked() throws Exception {
        Mesh block = MeshFiles.read(FIXTURES.resolve("block-22-parametric.msh")).mesh();
        for (Path file : files()) {
            Path packed = folder.resolve("packed");
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
                Files.copy(file, out);
            }
            Mesh mesh = MeshFiles.read(file).mesh();
            assertEquals(
                    Meshes.contents(mesh),
                    Meshes.contents(MeshFiles.read(packed).mesh()),
                    file.toString());
            assertEquals(block.vertexCount(), mesh.vertexCount(), file.toString());
            assertEquals(block.cellCount(), mesh.cellCount(), file.toString());
            assertEquals(2, mesh.measure(), 1e-12, file.toString());
            Group cathode =
                    mesh.facetGroup("cathode").or(() -> mesh.facetGroup("1")).orElseThrow();
            assertEquals(1, cathode.members().mapToDouble(mesh::facetMeasure).sum(), 1e-12, file.toString());
            assertTrue(cathode.members().allMatch(facet -> mesh.coordinate(mesh.facetVertex(facet, 0), 2) == 0));
        }
    }

    @Test
    void aVtuFileReadsBackExactly() throws Exception {
        Path file = folder.resolve("a.vtu");
        Path block = folder.resolve("block.msh");
        Files.writeString(
                block,
                Files.readString(FIXTURES.resolve("block-22-parametric.msh")).replace("glass", "<a & \"é\">"));
        for (Mesh mesh : List.of(
                Meshes.random(1),
                Meshes.random(2),
                Meshes.random(3),
                Grids.rectangle(60, 60, 1, 2),
                MeshFiles.read(block).mesh())) {
            VtuWriter.write(mesh, file);
            assertEquals(
                    Meshes.contents(mesh), Meshes.contents(MeshFiles.read(file).mesh()));
        }
    }

    @Test
    void appendedArraysReadAlikeInEveryEncoding() throws Exception {
        String[] heads = {
            "<Points><DataArray type='Float32' NumberOfComponents='3'",
            "</Points><Cells><DataArray type='UInt8' Name='connectivity'",
            "<DataArray type='UInt8' Name='offsets'",
            "<DataArray type='UInt8' Name='types'"
        };
        for (int form = 0; form < 16; form++) {
            ByteOrder order = (form & 1) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            boolean wide = (form & 2) == 0;
            boolean packed = (form & 4) == 0;
            boolean raw = (form & 8) == 0;
            ByteBuffer points =
                    ByteBuffer.allocate(36).order(order).putFloat(12, 3).putFloat(28, 4);
            byte[][] arrays = {points.array(), {0, 1, 2}, {3}, {5}};
            var xml = new StringBuilder(
                    "<VTKFile type='UnstructuredGrid' byte_order='%s' header_type='%s' %s><UnstructuredGrid><Piece>"
                            .formatted(
                                    order == ByteOrder.BIG_ENDIAN ? "BigEndian" : "LittleEndian",
                                    wide ? "UInt64" : "UInt32",
                                    packed ? "compressor='vtkZLibDataCompressor'" : ""));
            var data = new ByteArrayOutputStream();
            for (int i = 0; i < arrays.length; i++) {
                xml.append(heads[i] + " format='appended' offset='" + data.size() + "'/>");
                for (byte[] part : encoded(arrays[i], order, wide, packed)) {
                    data.writeBytes(raw ? part : Base64.getEncoder().encode(part));
                }
            }
            xml.append("</Cells></Piece></UnstructuredGrid><AppendedData encoding='" + (raw ? "raw" : "base64")
                    + "'>\n _");
            xml.append(data.toString(StandardCharsets.ISO_8859_1)).append("\n</AppendedData></VTKFile>");
            Path file = Files.writeString(folder.resolve("a.vtu"), xml, StandardCharsets.ISO_8859_1);
            assertEquals(6, MeshFiles.read(file).mesh().measure(), 1e-12);
            Damage.assertReadOrRefused(file, 15);
        }
    }

    private static List<byte[]> encoded(byte[] array, ByteOrder order, boolean wide, boolean packed)
            throws IOException {
        var body = new ByteArrayOutputStream();
        try (OutputStream out = packed ? new DeflaterOutputStream(body) : body) {
            out.write(array);
        }
        int[] sizes = packed ? new int[] {1, 1 << 15, array.length, body.size()} : new int[] {array.length};
        ByteBuffer header = ByteBuffer.allocate(sizes.length * (wide ? 8 : 4)).order(order);
        for (int size : sizes) {
            if (wide) {
                header.putLong(size);
            } else {
                header.putInt(size);
            }
        }
        return List.of(header.array(), body.toByteArray());
    }
}
