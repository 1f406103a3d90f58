package org.whitneypic.meshing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;

/**
 * Writes a mesh as a VTK unstructured grid that reads back exactly: the cells, then the facets that are in groups.
 * Each group is an array of cell data, "group:NAME", which is 1 on its members.
 */
public final class VtuWriter {
    private static final int BLOCK = 1 << 16;

    private final Mesh mesh;
    private final Writer out;
    private final int[] facets;
    private final int count;

    private VtuWriter(Mesh mesh, Writer out) {
        this.mesh = mesh;
        this.out = out;
        this.facets = mesh.groups().stream()
                .filter(group -> group.dimension() < mesh.dimension())
                .flatMapToInt(Group::members)
                .sorted()
                .distinct()
                .toArray();
        this.count = mesh.cellCount() + facets.length;
    }

    /** Creates or replaces a file, atomically. */
    public static void write(Mesh mesh, Path file) throws IOException {
        MeshText.save(mesh, file, out -> new VtuWriter(mesh, out).writeGrid());
    }

    private void writeGrid() throws IOException {
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32" \
                compressor="vtkZLibDataCompressor">
                <UnstructuredGrid>
                """);
        out.write("<Piece NumberOfPoints=\"" + mesh.vertexCount() + "\" NumberOfCells=\"" + count + "\">\n<Points>\n");
        ByteBuffer points = buffer(3L * Double.BYTES * mesh.vertexCount());
        IntStream.range(0, mesh.vertexCount())
                .mapToObj(mesh::position)
                .forEach(point ->
                        points.putDouble(point.x()).putDouble(point.y()).putDouble(point.z()));
        writeArray("type=\"Float64\" Name=\"Points\" NumberOfComponents=\"3\"", points.array());
        out.write("</Points>\n<Cells>\n");
        writeCells();
        out.write("</Cells>\n");
        if (!mesh.groups().isEmpty()) {
            out.write("<CellData>\n");
            for (String name :
                    mesh.groups().stream().map(Group::name).distinct().toList()) {
                writeGroup(name);
            }
            out.write("</CellData>\n");
        }
        out.write("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private void writeCells() throws IOException {
        ByteBuffer nodes = buffer(Integer.BYTES * ((long) count * mesh.dimension() + mesh.cellCount()));
        ByteBuffer ends = buffer((long) Integer.BYTES * count);
        byte[] types = new byte[count];
        for (int i = 0; i < count; i++) {
            int[] corners = i < mesh.cellCount()
                    ? Orientation.cell(mesh, i)
                    : Orientation.facet(mesh, facets[i - mesh.cellCount()]);
            Arrays.stream(corners).forEach(nodes::putInt);
            ends.putInt(nodes.position() / Integer.BYTES);
            types[i] = (byte)
                    (corners.length == 4 ? VtkGrid.TETRAHEDRON : corners.length == 3 ? VtkGrid.TRIANGLE : VtkGrid.LINE);
        }
        writeArray("type=\"Int32\" Name=\"connectivity\"", nodes.array());
        writeArray("type=\"Int32\" Name=\"offsets\"", ends.array());
        writeArray("type=\"UInt8\" Name=\"types\"", types);
    }

    private void writeGroup(String name) throws IOException {
        byte[] marks = new byte[count];
        mesh.cellGroup(name).stream().flatMapToInt(Group::members).forEach(cell -> marks[cell] = 1);
        mesh.facetGroup(name).stream()
                .flatMapToInt(Group::members)
                .forEach(facet -> marks[mesh.cellCount() + Arrays.binarySearch(facets, facet)] = 1);
        String escaped = name.replace("&", "&amp;")
                .replace("\t", "&#9;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
        writeArray("type=\"UInt8\" Name=\"" + VtkGrid.GROUP + escaped + "\"", marks);
    }

    private void writeArray(String attributes, byte[] bytes) throws IOException {
        int blocks = Math.ceilDiv(bytes.length, BLOCK);
        ByteBuffer header = buffer(Integer.BYTES * (3L + blocks))
                .putInt(blocks)
                .putInt(BLOCK)
                .putInt(bytes.length - (blocks - 1) * BLOCK);
        var packed = new ByteArrayOutputStream();
        for (int start = 0; start < bytes.length; start += BLOCK) {
            int before = packed.size();
            try (var zlib = new DeflaterOutputStream(packed)) {
                zlib.write(bytes, start, Math.min(BLOCK, bytes.length - start));
            }
            header.putInt(packed.size() - before);
        }
        Base64.Encoder base64 = Base64.getEncoder();
        out.write("<DataArray " + attributes + " format=\"binary\">\n" + base64.encodeToString(header.array()));
        out.write(base64.encodeToString(packed.toByteArray()));
        out.write("\n</DataArray>\n");
    }

    private static ByteBuffer buffer(long bytes) throws IOException {
        if (bytes >= Integer.MAX_VALUE) {
            throw new IOException("the mesh is too large for a .vtu file");
        }
        return ByteBuffer.allocate((int) bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
