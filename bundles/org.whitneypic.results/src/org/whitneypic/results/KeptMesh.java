package org.whitneypic.results;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;

/**
 * The mesh that was made of a case's geometry, for a run's folder to keep bit for bit.
 *
 * <p>The file is big-endian: a signature, the version, the dimension, three counted lists (vertices, cells and groups)
 * and the CRC-32C of all that. A group has a name, a dimension and a counted list of cells, or of facets' vertices.
 *
 * @param geometry a hash of all that the case says about its mesh, after which the file's folder is named
 * @param mesh in the case's own unit
 */
public record KeptMesh(String geometry, Mesh mesh) {
    private static final byte[] SIGNATURE = "whitney-mesh".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    /** Where a run's folder keeps the mesh of a geometry, if it does. */
    public static Path file(Path runFolder, String geometry) {
        return runFolder
                .resolve(KeptCase.FOLDER)
                .resolve(KeptCase.shelf(geometry))
                .resolve("mesh.bin");
    }

    void write(OutputStream target) throws IOException {
        var sum = new CRC32C();
        var out = new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(target, sum), BUFFER));
        out.write(SIGNATURE);
        out.writeInt(VERSION);
        out.writeInt(mesh.dimension());
        out.writeInt(mesh.vertexCount());
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                out.writeDouble(mesh.coordinate(vertex, axis));
            }
        }
        out.writeInt(mesh.cellCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                out.writeInt(mesh.cellVertex(cell, corner));
            }
        }
        out.writeInt(mesh.groups().size());
        for (Group group : mesh.groups()) {
            write(group, out);
        }
        out.flush();
        out.writeInt((int) sum.getValue());
        out.flush();
    }

    private void write(Group group, DataOutputStream out) throws IOException {
        byte[] name = group.name().getBytes(StandardCharsets.UTF_8);
        out.writeInt(name.length);
        out.write(name);
        out.writeInt(group.dimension());
        out.writeInt(group.size());
        for (int member : group.members().toArray()) {
            if (group.dimension() == mesh.dimension()) {
                out.writeInt(member);
            } else {
                for (int k = 0; k < mesh.dimension(); k++) {
                    out.writeInt(mesh.facetVertex(member, k));
                }
            }
        }
    }

    /**
     * The mesh in a file. Its numbering follows from its geometry, and so is what it was.
     *
     * @throws IOException with a phrase that says what is wrong with the file
     */
    public static Mesh read(Path file) throws IOException {
        verify(file);
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER))) {
            if (!Arrays.equals(SIGNATURE, in.readNBytes(SIGNATURE.length)) || in.readInt() != VERSION) {
                throw new IOException("this version of Whitney does not know its format");
            }
            return content(in).build(Place.of(file), _ -> {});
        } catch (InputException | EOFException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("it holds no valid mesh", e);
        }
    }

    private static void verify(Path file) throws IOException {
        long size = Files.size(file);
        if (size < SIGNATURE.length + Integer.BYTES) {
            throw new IOException("it is cut short");
        }
        var sum = new CRC32C();
        try (var in = new DataInputStream(
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER), sum))) {
            in.skipNBytes(size - Integer.BYTES);
            int found = (int) sum.getValue();
            if (found != in.readInt()) {
                throw new IOException("its checksum is wrong, so it is cut short or corrupted");
            }
        }
    }

    private static MeshBuilder content(DataInputStream in) throws IOException {
        int dimension = in.readInt();
        var builder = new MeshBuilder(dimension);
        for (int left = in.readInt(); left > 0; left--) {
            builder.addVertex(in.readDouble(), in.readDouble(), in.readDouble());
        }
        for (int left = in.readInt(); left > 0; left--) {
            builder.addCell(corners(in, dimension + 1));
        }
        for (int groups = in.readInt(); groups > 0; groups--) {
            String name = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
            boolean ofCells = in.readInt() == dimension;
            for (int left = in.readInt(); left > 0; left--) {
                if (ofCells) {
                    builder.addToCellGroup(name, in.readInt());
                } else {
                    builder.addToFacetGroup(name, corners(in, dimension));
                }
            }
        }
        return builder;
    }

    private static int[] corners(DataInputStream in, int count) throws IOException {
        int[] corners = new int[count];
        for (int i = 0; i < count; i++) {
            corners[i] = in.readInt();
        }
        return corners;
    }
}
