package org.whitneypic.meshing.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.mesh.Vec3;

/**
 * Draws a triangle mesh out along z into tetrahedra, with its groups. Its ends become the groups back, at z = 0, and
 * front.
 *
 * <p>Each prism is cut into three by the order of its corners along a fixed direction. Neighbours then agree on the
 * diagonal of the side that they share, and so do sides that are one another's translation.
 */
public final class Extrusion {
    private static final Vec3 SKEW = new Vec3(0.8314696123, 0.5555702331, 0);

    private final Mesh flat;
    private final int layers;
    private final MeshBuilder builder = new MeshBuilder(3);

    private Extrusion(Mesh flat, int layers) {
        this.flat = flat;
        this.layers = layers;
    }

    public static Mesh of(Mesh flat, double length, int layers, Place place) throws InputException {
        if (3L * flat.cellCount() * layers > Mesher.MOST_CELLS) {
            throw Mesher.tooLarge(place);
        }
        var extrusion = new Extrusion(flat, layers);
        for (int layer = 0; layer <= layers; layer++) {
            for (int vertex = 0; vertex < flat.vertexCount(); vertex++) {
                extrusion.builder.addVertex(
                        flat.coordinate(vertex, 0), flat.coordinate(vertex, 1), length * layer / layers);
            }
        }
        IntStream.range(0, flat.cellCount()).forEach(extrusion::addColumn);
        flat.groups().forEach(extrusion::keep);
        return extrusion.builder.build(place, warning -> {});
    }

    private void addColumn(int cell) {
        int[] base = ordered(IntStream.range(0, 3).map(corner -> flat.cellVertex(cell, corner)));
        builder.addToFacetGroup("back", base);
        builder.addToFacetGroup(
                "front",
                Arrays.stream(base)
                        .map(vertex -> vertex + layers * flat.vertexCount())
                        .toArray());
        stack(base, builder::addCell);
    }

    private void keep(Group group) {
        group.members().forEach(member -> {
            if (group.dimension() == 2) {
                IntStream.range(0, 3 * layers)
                        .forEach(k -> builder.addToCellGroup(group.name(), member * 3 * layers + k));
            } else {
                stack(
                        ordered(IntStream.of(flat.facetVertex(member, 0), flat.facetVertex(member, 1))),
                        corners -> builder.addToFacetGroup(group.name(), corners));
            }
        });
    }

    /** Above a simplex, the k-th one of each layer has its corners up to k below, and those from k on above. */
    private void stack(int[] base, Consumer<int[]> simplices) {
        for (int i = 0; i < layers * base.length; i++) {
            int below = i / base.length * flat.vertexCount();
            int k = i % base.length;
            simplices.accept(IntStream.rangeClosed(0, base.length)
                    .map(j -> j <= k ? below + base[j] : below + flat.vertexCount() + base[j - 1])
                    .toArray());
        }
    }

    private int[] ordered(IntStream vertices) {
        return vertices.boxed()
                .sorted(Comparator.comparingDouble(
                        vertex -> flat.position(vertex).dot(SKEW)))
                .mapToInt(vertex -> vertex)
                .toArray();
    }
}
