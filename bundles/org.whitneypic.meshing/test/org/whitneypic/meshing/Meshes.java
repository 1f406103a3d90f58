package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Meshes for tests, and a way to compare them. */
final class Meshes {
    private Meshes() {}

    /** A jittered grid of triangles or tetrahedra, of any size from nanometres to kilometres. */
    static Mesh random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nx = random.nextInt(1, 7);
        int ny = random.nextInt(1, 7);
        int nz = random.nextInt(1, 5);
        double scale = Math.pow(10, random.nextDouble(-9, 3));
        boolean solid = random.nextBoolean();
        UnaryOperator<Vec3> jitter = point -> point.plus(
                        new Vec3(random.nextDouble(0.2), random.nextDouble(0.2), solid ? random.nextDouble(0.2) : 0))
                .times(scale);
        return solid ? Grids.box(nx, ny, nz, new Vec3(nx, ny, nz), jitter) : Grids.rectangle(nx, ny, nx, ny, jitter);
    }

    static int[] corners(Mesh mesh, int cell) {
        return IntStream.rangeClosed(0, mesh.dimension())
                .map(k -> mesh.cellVertex(cell, k))
                .toArray();
    }

    static int[] facetCorners(Mesh mesh, int facet) {
        return IntStream.range(0, mesh.dimension())
                .map(k -> mesh.facetVertex(facet, k))
                .toArray();
    }

    /** Each group as name/dimension/size. */
    static List<String> groups(Mesh mesh) {
        return mesh.groups().stream()
                .map(group -> group.name() + "/" + group.dimension() + "/" + group.size())
                .toList();
    }

    /** Every position, cell and member with its number: equal for equal meshes. */
    static List<String> contents(Mesh mesh) {
        List<String> lines = new ArrayList<>(groups(mesh));
        IntStream.range(0, mesh.vertexCount())
                .forEach(vertex -> lines.add(mesh.position(vertex).toString()));
        IntStream.range(0, mesh.cellCount())
                .forEach(cell -> lines.add(
                        IntStream.of(corners(mesh, cell)).boxed().toList().toString()));
        mesh.groups()
                .forEach(group -> lines.add(group.members().boxed().toList().toString()));
        return lines;
    }
}
