package org.whitneypic.benchmarks.speed;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Writes a mesh in Gmsh's format 2.2, with vertices and cells numbered at random: the file gives no locality away. */
final class ShuffledMesh {
    /** Gmsh's types of element, by their number of corners. */
    private static final int[] TYPES = {0, 15, 1, 2, 4};

    private final Mesh mesh;
    private final Writer out;
    private final Random random = new Random(1);
    private final int[] vertexTags;
    private int elements;

    private ShuffledMesh(Mesh mesh, Writer out) {
        this.mesh = mesh;
        this.out = out;
        vertexTags = new int[mesh.vertexCount()];
    }

    /** Of the groups, it keeps those of facets. */
    static void write(Mesh mesh, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            new ShuffledMesh(mesh, out).writeSections();
        }
    }

    private void writeSections() throws IOException {
        int dimension = mesh.dimension();
        List<Group> sides = mesh.groups().stream()
                .filter(group -> group.dimension() < dimension)
                .toList();
        out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n" + (sides.size() + 1) + "\n");
        out.write(dimension + " 1 \"inside\"\n");
        for (int side = 0; side < sides.size(); side++) {
            out.write(
                    (dimension - 1) + " " + (side + 2) + " \"" + sides.get(side).name() + "\"\n");
        }
        out.write("$EndPhysicalNames\n$Nodes\n" + mesh.vertexCount() + "\n");
        int tag = 0;
        for (int vertex : shuffled(mesh.vertexCount())) {
            vertexTags[vertex] = ++tag;
            Vec3 point = mesh.position(vertex);
            out.write(tag + " " + point.x() + " " + point.y() + " " + point.z() + "\n");
        }
        int facets = sides.stream().mapToInt(Group::size).sum();
        out.write("$EndNodes\n$Elements\n" + (facets + mesh.cellCount()) + "\n");
        for (int side = 0; side < sides.size(); side++) {
            for (int facet : sides.get(side).members().toArray()) {
                writeElement(side + 2, dimension, corner -> mesh.facetVertex(facet, corner));
            }
        }
        for (int cell : shuffled(mesh.cellCount())) {
            writeElement(1, dimension + 1, corner -> mesh.cellVertex(cell, corner));
        }
        out.write("$EndElements\n");
    }

    private void writeElement(int group, int corners, IntUnaryOperator vertex) throws IOException {
        out.write(++elements + " " + TYPES[corners] + " 2 " + group + " " + group);
        for (int corner = 0; corner < corners; corner++) {
            out.write(" " + vertexTags[vertex.applyAsInt(corner)]);
        }
        out.write('\n');
    }

    private List<Integer> shuffled(int count) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }
}
