package org.whitneypic.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;

/** What the builder forgives, warns of and refuses. */
class MeshBuilderTest {
    private static final double[] SQUARE = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
    private static final double[] CORNER = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};

    private final List<Problem> warnings = new ArrayList<>();

    /** Adds a body with vertices of its own. */
    private static MeshBuilder add(
            MeshBuilder builder, int corners, double[] points, UnaryOperator<Vec3> move, int... cells) {
        int[] numbers = new int[points.length / 3];
        Arrays.setAll(numbers, i -> {
            Vec3 point = move.apply(Vec3.at(points, i));
            return builder.addVertex(point.x(), point.y(), point.z());
        });
        for (int first = 0; first < cells.length; first += corners) {
            builder.addCell(Arrays.stream(cells, first, first + corners)
                    .map(i -> numbers[i])
                    .toArray());
        }
        return builder;
    }

    private static MeshBuilder cells(int dimension, double[] points, int... cells) {
        return add(new MeshBuilder(dimension), dimension + 1, points, UnaryOperator.identity(), cells);
    }

    private static MeshBuilder square(UnaryOperator<Vec3> move) {
        return add(new MeshBuilder(2), 3, SQUARE, move, 0, 1, 2, 0, 3, 2);
    }

    private static MeshBuilder twoSquares(UnaryOperator<Vec3> move) {
        return add(square(UnaryOperator.identity()), 3, SQUARE, move, 0, 1, 2, 0, 2, 3);
    }

    private static MeshBuilder twoTetrahedra(UnaryOperator<Vec3> move) {
        return add(cells(3, CORNER, 0, 1, 2, 3), 4, CORNER, move, 0, 1, 2, 3);
    }

    private Mesh build(MeshBuilder builder) throws InputException {
        warnings.clear();
        return builder.build(new Place("test.msh", 0), warnings::add);
    }

    private void assertRefused(MeshBuilder builder, String cause) {
        String message =
                assertThrows(InputException.class, () -> build(builder)).getMessage();
        assertTrue(message.startsWith("test.msh: ") && message.contains(cause), message);
    }

    private Mesh assertWarned(MeshBuilder builder, String cause) throws InputException {
        Mesh mesh = build(builder);
        assertTrue(warnings.size() == 1 && warnings.getFirst().message().contains(cause), warnings.toString());
        return mesh;
    }

    @Test
    void unusedVerticesAndDoubledCellsLeaveNoTrace() throws InputException {
        MeshBuilder builder = square(UnaryOperator.identity());
        builder.addVertex(5, 5, 5);
        builder.addToCellGroup("a", 0);
        builder.addToCellGroup("b", builder.addCell(2, 1, 0));
        Mesh mesh = build(builder);
        assertEquals(List.of(4, 5, 2), List.of(mesh.vertexCount(), mesh.edgeCount(), mesh.cellCount()));
        assertEquals(
                mesh.cellGroup("a").orElseThrow().member(0),
                mesh.cellGroup("b").orElseThrow().member(0));
        assertEquals(List.of(), warnings);
    }

    @Test
    void aFlatMeshInAnotherPlaneKeepsItsShape() throws InputException {
        Mesh upright = assertWarned(square(p -> new Vec3(2 * p.x(), 7, 3 * p.y())), "y = 7");
        assertEquals(new Bounds(Vec3.ZERO, new Vec3(2, 3, 0)), upright.bounds());
        Mesh sideways = assertWarned(square(p -> new Vec3(0, 2 * p.x(), 3 * p.y())), "x = 0");
        assertEquals(upright.bounds(), sideways.bounds());
        assertEquals(
                1,
                assertWarned(square(p -> p.plus(new Vec3(0, 0, -2))), "z = -2").measure());
        Mesh tilted = assertWarned(square(p -> new Vec3(p.x(), p.y(), 2 * p.x() + 2 * p.y())), "tilted");
        assertEquals(3, tilted.measure(), 1e-14);
        assertEquals(0, tilted.bounds().size().z());
    }

    @Test
    void aCurvedSurfaceIsRefused() {
        assertRefused(square(p -> new Vec3(p.x(), p.y(), 0.01 * p.x() * p.y())), "flat");
        assertRefused(cells(2, CORNER, 0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3), "flat");
    }

    @Test
    void degenerateCellsAreRefusedButThinOnesAreNot() throws InputException {
        assertRefused(cells(2, SQUARE, 0, 1, 1), "(0, 0), (1, 0), (1, 0) is degenerate");
        assertRefused(square(p -> new Vec3(p.x() + p.y(), 0.1 * (p.x() + p.y()), 0)), "degenerate");
        assertRefused(cells(3, SQUARE, 0, 1, 2, 3), "no volume");
        assertRefused(square(p -> p.times(Double.NaN)), "NaN");
        assertRefused(new MeshBuilder(3), "no cells");
        assertEquals(
                1e-25,
                build(square(p -> new Vec3(1e-9 * p.x(), 1e-16 * p.y(), 0))).measure(),
                1e-39);
        assertEquals(List.of(), warnings);
    }

    @Test
    void threeCellsOnOneFacetAreRefused() {
        assertRefused(
                cells(2, new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1}, 0, 1, 2, 0, 1, 3, 0, 1, 4),
                "non-manifold");
    }

    @Test
    void foldsAreRefusedWhateverTheListedOrientation() {
        assertRefused(cells(2, SQUARE, 0, 1, 2, 0, 1, 3), "tangled");
        assertRefused(cells(2, SQUARE, 0, 1, 2, 1, 0, 3), "tangled");
    }

    @Test
    void overlapsWithoutAFoldAreRefused() {
        Vec3 shift = new Vec3(0.2, 0.1, 0);
        for (UnaryOperator<Vec3> move : List.<UnaryOperator<Vec3>>of(
                p -> p,
                p -> p.plus(shift),
                p -> p.times(0.01).plus(shift),
                p -> p.times(100).minus(shift))) {
            assertRefused(twoSquares(move), "overlap");
            assertRefused(twoTetrahedra(move), "overlap");
        }
        assertRefused(twoSquares(p -> new Vec3(10 * p.x() - 2, 0.4 + 0.1 * p.y(), 0)), "overlap");
    }

    @Test
    void aFanThatWindsTwiceIsRefused() {
        MeshBuilder builder = new MeshBuilder(2);
        int centre = builder.addVertex(0, 0, 0);
        for (int i = 0; i < 7; i++) {
            builder.addVertex(Math.cos(4 * Math.PI * i / 7), Math.sin(4 * Math.PI * i / 7), 0);
        }
        for (int i = 0; i < 7; i++) {
            builder.addCell(centre, 1 + i, 1 + (i + 1) % 7);
        }
        assertRefused(builder, "overlap");
    }

    @Test
    void bodiesThatTouchGetAWarningAndThoseApartDoNot() throws InputException {
        assertWarned(twoSquares(p -> p.plus(new Vec3(1, 0, 0))), "touch");
        assertWarned(twoSquares(p -> p.times(0.3).plus(new Vec3(1 - 1e-9, 0.2, 0))), "touch");
        assertWarned(twoTetrahedra(p -> new Vec3(0.4 - 0.6 * p.x(), 0.4 - 0.6 * p.y(), -p.z())), "touch");
        assertWarned(twoTetrahedra(p -> new Vec3(2 / 3.0 - p.x(), 2 / 3.0 - p.y(), -p.z())), "touch");
        assertEquals(4, build(twoSquares(p -> p.plus(new Vec3(1.0001, 0, 0)))).cellCount());
        assertEquals(List.of(), warnings);
    }

    @Test
    void taggedElementsThatAreNoFacetsAreLeftOutWithAWarning() throws InputException {
        MeshBuilder builder = square(UnaryOperator.identity());
        builder.addToFacetGroup("wall", 1, 0);
        builder.addToFacetGroup("wall", 0, 1);
        builder.addToFacetGroup("wall", 1, 3);
        assertEquals(
                1,
                assertWarned(builder, "1 of its 3")
                        .facetGroup("wall")
                        .orElseThrow()
                        .size());
    }
}
