package org.whitneypic.meshing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.mesh.Vec3;

/** Laws that hold on any mesh. */
class MeshLawsTest {
    @Property(tries = 50, seed = "1")
    void theEulerCharacteristicOfABallIsOne(@ForAll long seed) {
        Mesh mesh = Meshes.random(seed);
        int rest = mesh.dimension() == 2 ? mesh.cellCount() : mesh.facetCount() - mesh.cellCount();
        assertEquals(1, mesh.vertexCount() - mesh.edgeCount() + rest);
    }

    @Property(tries = 50, seed = "2")
    void neighboursAreMutualAndShareTheFacetOppositeTheCorner(@ForAll long seed) {
        Mesh mesh = Meshes.random(seed);
        int outer = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                int facet = mesh.cellFacet(cell, corner);
                int apex = mesh.cellVertex(cell, corner);
                assertArrayEquals(
                        IntStream.of(Meshes.corners(mesh, cell))
                                .filter(vertex -> vertex != apex)
                                .toArray(),
                        Meshes.facetCorners(mesh, facet));
                int other = mesh.neighbour(cell, corner);
                if (other == Mesh.NONE) {
                    outer++;
                } else {
                    assertEquals(cell, mesh.neighbour(other, mesh.oppositeCorner(other, facet)));
                }
            }
        }
        assertEquals(outer, mesh.boundaryFacetCount());
    }

    @Property(tries = 50, seed = "3")
    void edgesAscendThroughTheCornerPairsAndAreNumberedByFirstUse(@ForAll long seed) {
        Mesh mesh = Meshes.random(seed);
        int highest = -1;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int k = 0;
            for (int i = 0; i < mesh.dimension(); i++) {
                for (int j = i + 1; j <= mesh.dimension(); j++) {
                    int edge = mesh.cellEdge(cell, k++);
                    assertEquals(mesh.cellVertex(cell, i), mesh.edgeVertex(edge, 0));
                    assertEquals(mesh.cellVertex(cell, j), mesh.edgeVertex(edge, 1));
                    assertTrue(mesh.edgeVertex(edge, 0) < mesh.edgeVertex(edge, 1) && edge <= highest + 1);
                    highest = Math.max(highest, edge);
                }
            }
        }
    }

    @Property(tries = 50, seed = "4")
    void aGradientRisesByOneTowardsItsCornerOverTheCellsHeight(@ForAll long seed) {
        Mesh mesh = Meshes.random(seed).scaled(3);
        int dimension = mesh.dimension();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner <= dimension; corner++) {
                Vec3 gradient = mesh.gradient(cell, corner);
                for (int other = 0; other <= dimension; other++) {
                    Vec3 step = mesh.position(mesh.cellVertex(cell, other)).minus(mesh.centroid(cell));
                    assertEquals((other == corner ? 1 : 0) - 1.0 / (dimension + 1), gradient.dot(step), 1e-13);
                }
                double height = dimension * mesh.cellMeasure(cell) / mesh.facetMeasure(mesh.cellFacet(cell, corner));
                assertEquals(1, height * gradient.norm(), 1e-13);
            }
        }
    }

    @Property(tries = 50, seed = "5")
    void locatingAPointAndTakingItsPositionIsARoundTripOnEdgesToo(@ForAll long seed) {
        Mesh mesh = Meshes.random(seed);
        Locator locator = new Locator(mesh);
        Random random = new Random(seed);
        double[] weights = new double[mesh.dimension() + 1];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Arrays.setAll(weights, _ -> random.nextBoolean() ? 0 : random.nextDouble());
            weights[random.nextInt(weights.length)] = 1;
            double sum = Arrays.stream(weights).sum();
            Vec3 point = mesh.position(cell, weights).times(1 / sum);
            int found = locator.locate(point, weights);
            assertNotEquals(Mesh.NONE, found);
            assertTrue(Arrays.stream(weights).allMatch(weight -> weight >= 0));
            assertEquals(1, Arrays.stream(weights).sum(), 1e-15);
            assertEquals(
                    0,
                    mesh.position(found, weights).minus(point).norm(),
                    1e-14 * mesh.bounds().max().norm());
        }
    }

    @Property(tries = 50, seed = "6")
    void pointsJustOutsideAreInNoCell(@ForAll long seed) {
        Mesh mesh = Meshes.random(seed);
        Locator locator = new Locator(mesh);
        double[] weights = new double[mesh.dimension() + 1];
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int cell = mesh.facetCell(facet, 0);
            Arrays.fill(weights, (1 + 1e-8) / mesh.dimension());
            weights[mesh.oppositeCorner(cell, facet)] = -1e-8;
            assertEquals(mesh.facetCell(facet, 1), locator.locate(mesh.position(cell, weights), weights));
        }
        assertEquals(Mesh.NONE, locator.locate(new Vec3(Double.NaN, 0, 0), weights));
    }

    @Property(tries = 50, seed = "7")
    void theOrderOfTheListingDoesNotMatter(@ForAll long seed) throws InputException {
        Mesh mesh = Meshes.random(seed);
        assertEquals(Meshes.contents(regrouped(mesh, new Random(1))), Meshes.contents(regrouped(mesh, new Random(2))));
    }

    @Property(tries = 30, seed = "8")
    void aWrittenMeshReadsBackExactly(@ForAll long seed) throws IOException, InputException {
        Mesh mesh = regrouped(Meshes.random(seed), new Random(seed));
        Path file = Files.createTempFile("whitney", ".msh");
        try {
            GmshWriter.write(mesh, file);
            LoadedMesh loaded = MeshFiles.read(file);
            assertEquals(Meshes.contents(mesh), Meshes.contents(loaded.mesh()));
            assertEquals(List.of(), loaded.warnings());
        } finally {
            Files.delete(file);
        }
    }

    /** The mesh listed in a random order, with groups of cells that overlap and leave some cells out. */
    private static Mesh regrouped(Mesh mesh, Random random) throws InputException {
        MeshBuilder builder = new MeshBuilder(mesh.dimension());
        int[] numbers = new int[mesh.vertexCount()];
        for (int vertex : shuffled(IntStream.range(0, numbers.length), random)) {
            Vec3 point = mesh.position(vertex);
            numbers[vertex] = builder.addVertex(point.x(), point.y(), point.z());
        }
        List<String> names = List.of("1", "région \"A\"", "left");
        for (int cell : shuffled(IntStream.range(0, mesh.cellCount()), random)) {
            int added = builder.addCell(
                    shuffled(IntStream.of(Meshes.corners(mesh, cell)).map(i -> numbers[i]), random));
            IntStream.range(0, names.size())
                    .filter(bit -> (cell >> bit) % 2 == 1)
                    .forEach(bit -> builder.addToCellGroup(names.get(bit), added));
        }
        for (Group group : mesh.groups()) {
            for (int facet : shuffled(group.members().filter(_ -> group.dimension() < mesh.dimension()), random)) {
                int[] corners =
                        shuffled(IntStream.of(Meshes.facetCorners(mesh, facet)).map(i -> numbers[i]), random);
                builder.addToFacetGroup(group.name(), corners);
                builder.addToFacetGroup("all sides", corners);
            }
        }
        return builder.build(new Place("shuffled", 0), _ -> {});
    }

    private static int[] shuffled(IntStream values, Random random) {
        List<Integer> list = new ArrayList<>(values.boxed().toList());
        Collections.shuffle(list, random);
        return list.stream().mapToInt(Integer::intValue).toArray();
    }
}
