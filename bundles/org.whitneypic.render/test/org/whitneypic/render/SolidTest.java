package org.whitneypic.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** Pictures of tetrahedra agree with the geometry of the unit cube. */
class SolidTest {
    private static final Vec3 ONES = new Vec3(1, 1, 1);
    private static final Mesh CUBE = Grids.box(4, 4, 4, ONES);
    private static final Scene FIELD = Scenes.coloured(
            Scenes.fields(CUBE, p -> new Vec3(p.x() + 2 * p.y() - 3 * p.z(), 0, 0)),
            new Quantity.ChargeDensity(),
            true);
    private static final Camera FIRST = Camera.suiting(FIELD);

    @Test
    void sectionsHaveTheAreasAndRimsOfASquareAndAHexagon() {
        assertSection(new Vec3(0, 0, 1), 1, 4);
        assertSection(ONES.times(1 / Math.sqrt(3)), 3 * Math.sqrt(3) / 4, 3 * Math.sqrt(2));
    }

    private static void assertSection(Vec3 normal, double area, double perimeter) {
        Mesh mesh = Grids.box(3, 4, 5, ONES);
        BitSet outline = Stage.outlineOf(mesh);
        Section section = new Section(mesh, normal, 0.5, outline);
        double sum = 0;
        for (int triangle = 0; triangle < section.count(); triangle++) {
            Vec3 a = section.position(section.corner(triangle, 0));
            Vec3 b = section.position(section.corner(triangle, 1));
            sum += b.minus(a)
                            .cross(section.position(section.corner(triangle, 2)).minus(a))
                            .norm()
                    / 2;
        }
        assertEquals(area, sum, 1e-9);
        double length = 0;
        for (int i = 0; i < section.rim.length; i += 2) {
            length += section.position(section.rim[i])
                    .minus(section.position(section.rim[i + 1]))
                    .norm();
        }
        assertEquals(perimeter, length, 1e-9);
    }

    /** The line of sight meets the plane z = position inside the cube, or else leaves the cube through a far wall. */
    @Property(tries = 25, seed = "4")
    void eachPixelShowsTheCutOrElseTheFarWall(
            @ForAll @DoubleRange(min = 0, max = 6.28) double around,
            @ForAll @DoubleRange(min = -1, max = 1) double down,
            @ForAll @DoubleRange(min = 0.05, max = 0.95) double position) {
        Camera camera = FIRST.turned(around, down).cuttingAt(position);
        Figure figure = new Renderer().render(FIELD, camera, Scenes.bare(60, 40, 1), Theme.LIGHT);
        Vec3 sight = camera.orientation().towardsViewer();
        Locator locator = new Locator(CUBE);
        double[] weights = new double[4];
        for (int pixel = 0; pixel < 60 * 40; pixel++) {
            Vec3 start = figure.viewport().place(pixel % 60 + 0.5, pixel / 60 + 0.5);
            double far = Double.NEGATIVE_INFINITY;
            double near = Double.POSITIVE_INFINITY;
            for (int axis = 0; axis < 3; axis++) {
                double low = -start.get(axis) / sight.get(axis);
                double high = (1 - start.get(axis)) / sight.get(axis);
                far = Math.max(far, Math.min(low, high));
                near = Math.min(near, Math.max(low, high));
            }
            double cut = (figure.cutLevel().orElseThrow() - start.z()) / sight.z();
            Pick pick = figure.pick(pixel % 60 + 0.5, pixel / 60 + 0.5).orElseThrow();
            assertEquals(far < near, pick.cell() != Mesh.NONE);
            if (far < near) {
                Vec3 seen = start.plus(sight.times(cut > far && cut < near ? cut : far));
                assertEquals(0, seen.minus(pick.point()).norm(), 1e-6);
                int cell = locator.locate(seen, weights);
                if (cell != Mesh.NONE && Arrays.stream(weights).allMatch(weight -> weight > 1e-9)) {
                    assertEquals(cell, pick.cell());
                }
            }
        }
        assertEquals(position, figure.cutLevel().orElseThrow(), 1e-6);
    }

    @Test
    void aLinearFieldHasItsOwnColourOnEveryCutAndOnTheWalls() {
        for (Cut.Across across : Cut.Across.values()) {
            Figure figure = draw(FIELD, FIRST.cutting(across).cuttingAt(0.4));
            ColourScale scale = figure.scale().orElseThrow();
            assertEquals(new Range(-3, 3), scale.range());
            Vec3 p = figure.pick(153.5, 96.5).orElseThrow().point();
            int expected = scale.map().at((p.x() + 2 * p.y() - 3 * p.z() + 3) / 6);
            assertEquals(Rgb.green(expected), Rgb.green(figure.raster().pixel(153, 96)), 1, across.name());
        }
    }

    @Test
    void aCutAtEitherEndStillShowsTheField() {
        for (double end : new double[] {0, 1}) {
            Figure figure = draw(FIELD, FIRST.cuttingAt(end));
            int expected = figure.scale().orElseThrow().map().at((1.5 - 3 * end + 3) / 6);
            assertEquals(Rgb.green(expected), Rgb.green(Scenes.colourAt(figure, new Vec3(0.5, 0.5, end))), 2);
        }
    }

    @Test
    void theNearerParticleHidesTheFartherInEitherOrder() {
        Vec3 middle = FIRST.centre();
        Vec3 step = FIRST.orientation().towardsViewer().times(0.1);
        Cloud near = cloud(0, middle.plus(step.times(2)), 1);
        Cloud far = cloud(1, middle.plus(step), 1);
        assertEquals(Theme.DARK.series(0), Scenes.colourAt(draw(Scenes.of(CUBE, far, near), FIRST), middle));
        int covered = Scenes.colourAt(draw(Scenes.of(CUBE, near, far), FIRST), middle);
        assertEquals(Theme.DARK.series(0), covered);
    }

    @Test
    void theCutHidesACrowdBehindItAndDimsALoneParticle() {
        Figure empty = draw(Scenes.of(CUBE), FIRST);
        Vec3 behind = new Vec3(0.5, 0.5, 0.4);
        for (int count : new int[] {1000, 70_000}) {
            assertEquals(0, Scenes.differences(empty, draw(Scenes.of(CUBE, cloud(0, behind, count)), FIRST)));
            assertNotEquals(
                    0,
                    Scenes.differences(empty, draw(Scenes.of(CUBE, cloud(0, new Vec3(0.5, 0.5, 0.6), count)), FIRST)));
        }
        int dimmed = Scenes.colourAt(draw(Scenes.of(CUBE, cloud(0, behind, 1)), FIRST), behind);
        assertNotEquals(Theme.DARK.series(0), dimmed);
        assertNotEquals(Scenes.colourAt(empty, behind), dimmed);
    }

    @Test
    void arrowsTurnWithTheMesh() {
        Camera side = FIRST.along(0);
        assertArrayEquals(
                Arrays.copyOf(draw(arrows(new Vec3(1, 0, 0)), FIRST.along(2)).raster().pixels, 300 * 120),
                Arrays.copyOf(draw(arrows(new Vec3(0, 0, 1)), side).raster().pixels, 300 * 120));
        assertNotEquals(
                0, Scenes.differences(draw(arrows(new Vec3(0, 0, 1)), side), draw(arrows(new Vec3(1, 0, 0)), side)));
    }

    @Test
    void aClickFindsTheFarWallAndItsHighlightCoversItsProjection() {
        Scene bare = Scenes.of(CUBE);
        Camera camera = FIRST.cutting(Cut.Across.NOTHING);
        Group back = CUBE.facetGroup("back").orElseThrow();
        Figure plain = draw(bare, camera);
        Vec3 place = new Vec3(0.45, 0.6, 0);
        Viewport viewport = plain.viewport();
        assertTrue(back.contains(plain.pick(viewport.pointX(place), viewport.pointY(place))
                .orElseThrow()
                .facet()));
        Figure marked =
                draw(bare.withHighlights(List.of(new Highlight(new Highlight.Members(back), 0, "", false))), camera);
        double area = Scenes.differences(plain, marked) * Math.pow(viewport.metres(1), 2);
        assertEquals(camera.orientation().towardsViewer().z(), area, 0.05);
    }

    @Test
    void aCubesContoursAreItsTwelveEdges() {
        Shell walls = new Solid(CUBE).walls;
        assertEquals(
                12 * 4, walls.contours(new Projection(walls, draw(FIELD, FIRST).viewport())).length / 2);
    }

    @Test
    void facetsInDifferentGroupsHaveABorderAmongManyGroups() {
        Group back = CUBE.facetGroup("back").orElseThrow();
        IntPredicate isLeft = facet -> CUBE.centroid(CUBE.facetCell(facet, 0)).x() < 0.5;
        int[] left = back.members().filter(isLeft).toArray();
        int[] right = back.members().filter(isLeft.negate()).toArray();
        int[] front = CUBE.facetGroup("front").orElseThrow().members().toArray();
        Map<String, int[]> groups = new TreeMap<>();
        IntStream.range(13, 43).forEach(k -> groups.put("part" + k, front));
        groups.putAll(Map.of("part10", left, "part11", right, "part12", right, "part43", left));
        Shell walls = new Solid(CUBE.withFacetGroups(groups)).walls;
        assertEquals(
                13 * 4, walls.contours(new Projection(walls, draw(FIELD, FIRST).viewport())).length / 2);
    }

    @Test
    void theFirstCutIsTheLargestAndIsNeverSeenEdgeOn() {
        for (int axis = 0; axis < 3; axis++) {
            Mesh slab = Grids.box(1, 1, 1, new Vec3(axis == 0 ? 1 : 3, axis == 1 ? 1 : 3, axis == 2 ? 1 : 3));
            Camera camera = Camera.suiting(Scenes.coloured(Scenes.fields(slab, p -> p), Scenes.EX, true));
            assertEquals(new Cut(Cut.Across.ofAxis(axis), 0.5), camera.cut());
            assertTrue(Math.abs(camera.orientation().towardsViewer().get(axis)) > 0.7);
            Camera other = FIRST.along((axis + 1) % 3).cutting(Cut.Across.ofAxis(axis));
            assertTrue(Math.abs(other.orientation().towardsViewer().get(axis)) > 0.7);
        }
    }

    @Test
    void theNearSideFollowsADrag() {
        Vec3 near = FIRST.orientation().towardsViewer();
        Orientation turned = FIRST.orientation().turned(0.1, 0.1);
        assertTrue(near.dot(turned.right()) > 0 && near.dot(turned.up()) < 0);
        assertEquals(1, turned.towardsViewer().norm(), 1e-15);
    }

    @Test
    void aRendererThatHasDrawnOtherCutsDrawsTheSamePixels() {
        Renderer used = new Renderer();
        Layout layout = Scenes.bare(300, 200, 1);
        used.render(FIELD, FIRST.cuttingAt(0.2), layout, Theme.DARK);
        used.render(Scenes.of(CUBE, cloud(0, new Vec3(0.5, 0.5, 0.9), 1)), FIRST, layout, Theme.LIGHT);
        assertEquals(0, Scenes.differences(draw(FIELD, FIRST), used.render(FIELD, FIRST, layout, Theme.LIGHT)));
    }

    private static Scene arrows(Vec3 field) {
        var arrows = new Arrows(Scenes.fields(CUBE, _ -> field), VectorField.ELECTRIC);
        return new Scene(CUBE, false, Optional.empty(), Optional.of(arrows), List.of(), List.of(), "");
    }

    private static Cloud cloud(int series, Vec3 place, int count) {
        double[] positions = new double[3 * count];
        Arrays.setAll(positions, i -> place.get(i % 3));
        return new Cloud(Scenes.particles(true, 0, positions, positions), series, true, List.of());
    }

    private static Figure draw(Scene scene, Camera camera) {
        return new Renderer().render(scene, camera, Scenes.bare(300, 200, 1), Theme.LIGHT);
    }
}
