package org.whitneypic.meshing.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.meshing.geometry.Layouts.PLACE;
import static org.whitneypic.meshing.geometry.Layouts.area;
import static org.whitneypic.meshing.geometry.Layouts.at;
import static org.whitneypic.meshing.geometry.Layouts.box;
import static org.whitneypic.meshing.geometry.Layouts.circle;
import static org.whitneypic.meshing.geometry.Layouts.layout;
import static org.whitneypic.meshing.geometry.Layouts.leastAngle;
import static org.whitneypic.meshing.geometry.Layouts.length;
import static org.whitneypic.meshing.geometry.Layouts.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;
import org.whitneypic.mesh.Vec3;

/** Meshes of shapes. Building a mesh checks that it is a valid one. */
class MesherTest {
    /** A star-shaped outline about the origin, some of whose sides bulge or sag. */
    private static Shape star(SplittableRandom random, double bulge) {
        int count = random.nextInt(4, 12);
        List<Vec3> points = IntStream.range(0, count)
                .mapToObj(i -> {
                    double angle = 2 * Math.PI * (i + random.nextDouble(0.7)) / count;
                    return at(Math.cos(angle), Math.sin(angle)).times(random.nextDouble(0.3, 1));
                })
                .toList();
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vec3 from = points.get(i);
            Vec3 to = points.get((i + 1) % count);
            Vec3 via = from.plus(to).times(0.5 * (1 + (random.nextBoolean() ? bulge * random.nextDouble(-1, 1) : 0)));
            sides.add(new Side(Curve.Arc.through(from, via, to), Optional.of("side " + i)));
        }
        return new Shape(Role.DOMAIN, Optional.of("star"), sides);
    }

    /** Every angle under 25° lies between two pieces that meet at a corner of under 30°. */
    private static void assertAngles(Layout layout, Mesh mesh) throws InputException {
        List<Curve> pieces = new Arrangement(layout, PLACE)
                .pieces().stream().map(Arrangement.Piece::curve).toList();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int thin = cell;
            if (leastAngle(mesh, cell) < 25) {
                List<Curve> touched = pieces.stream()
                        .filter(curve -> IntStream.range(0, 3)
                                .anyMatch(k -> curve.distance(mesh.position(mesh.cellVertex(thin, k))) < 1e-5))
                        .toList();
                assertTrue(
                        touched.stream()
                                .anyMatch(a -> touched.stream().anyMatch(b -> !a.equals(b) && cornerAngle(a, b) < 30)),
                        leastAngle(mesh, cell) + "° at " + mesh.centroid(cell));
            }
        }
    }

    private static double cornerAngle(Curve a, Curve b) {
        return IntStream.range(0, 4)
                .filter(ends -> a.at(ends & 1).equals(b.at(ends >> 1)))
                .mapToDouble(ends -> Curve.angle(
                        a.direction(ends & 1).times(1 - 2 * (ends & 1)),
                        b.direction(ends >> 1).times(1 - 2 * (ends >> 1))))
                .map(angle -> Math.toDegrees(Math.abs(angle)))
                .min()
                .orElse(180);
    }

    @Property(seed = "1", tries = 150)
    void aPolygonsMeshHasItsAreaItsSidesAndGoodAngles(@ForAll long seed) throws InputException {
        var random = new SplittableRandom(seed);
        Shape star = star(random, 0);
        Layout layout = layout(random.nextDouble(0.05, 0.6), star);
        Mesh mesh = mesh(layout);
        assertEquals(
                star.sides().stream()
                        .mapToDouble(side ->
                                side.curve().from().cross(side.curve().to()).z() / 2)
                        .sum(),
                area(mesh, "star"),
                1e-12);
        star.sides()
                .forEach(side -> assertEquals(
                        side.curve().length(), length(mesh, side.name().orElseThrow()), 1e-12));
        assertAngles(layout, mesh);
    }

    @Property(seed = "2", tries = 150)
    void overlappingShapesArePaintedInOrder(@ForAll long seed) throws InputException {
        var random = new SplittableRandom(seed);
        Supplier<Vec3> spot = () -> at(random.nextDouble(-0.6, 0.6), random.nextDouble(-0.6, 0.6));
        Shape star = star(random, 0.15);
        Shape glass = circle(Role.REGION, "glass", spot.get(), random.nextDouble(0.1, 0.5));
        Shape hole = circle(Role.HOLE, "hole", spot.get(), random.nextDouble(0.02, 0.15));
        double size = random.nextDouble(0.06, 0.3);
        var layout = new Layout(
                List.of(star, glass, hole),
                new Sizing((x, y) -> size * (1.5 + x), Map.of("hole rim", size / 3)),
                List.of());
        Mesh mesh = mesh(layout);
        assertAngles(layout, mesh);
        var locator = new Locator(mesh);
        List<Side> sides = layout.shapes().stream()
                .flatMap(shape -> shape.sides().stream())
                .toList();
        Stream.generate(spot)
                .limit(200)
                .filter(point -> sides.stream().allMatch(side -> side.curve().distance(point) > 0.02))
                .forEach(point -> {
                    int cell = locator.locate(point, new double[3]);
                    assertEquals(star.contains(point) && !hole.contains(point), cell != Mesh.NONE);
                    assertTrue(cell == Mesh.NONE
                            || mesh.cellGroup(glass.contains(point) ? "glass" : "star")
                                    .orElseThrow()
                                    .contains(cell));
                });
        for (Group group :
                mesh.groups().stream().filter(each -> each.dimension() == 1).toList()) {
            List<Curve> curves = sides.stream()
                    .filter(side -> side.name().orElseThrow().equals(group.name()))
                    .map(Side::curve)
                    .toList();
            group.members()
                    .mapToObj(facet -> mesh.position(mesh.facetVertex(facet, 0)))
                    .forEach(vertex -> assertTrue(curves.stream().anyMatch(curve -> curve.distance(vertex) < 1e-5)));
        }
    }

    @Property(seed = "3", tries = 30)
    void periodicSidesMatchHoweverTheSizeVaries(@ForAll long seed) throws Exception {
        var random = new SplittableRandom(seed);
        Shape near = circle(Role.HOLE, "rod", at(random.nextDouble(0.101, 0.2), random.nextDouble(0.3, 0.7)), 0.1);
        Shape slab = Shape.rectangle(
                Role.REGION,
                Optional.of("slab"),
                at(0.6, 0),
                at(1, random.nextDouble(0.01, 0.9)),
                Collections.nCopies(4, Optional.empty()));
        var pairs = List.of(new Layout.Pair("left", "right"), new Layout.Pair("bottom", "top"));
        Mesh flat = mesh(
                new Layout(List.of(box(1, 1), near, slab), new Sizing((x, y) -> 0.1 + 0.2 * x * y, Map.of()), pairs));
        for (Mesh mesh : List.of(flat, Extrusion.of(flat, 0.2, 1, PLACE))) {
            for (Layout.Pair pair : pairs) {
                Group group = mesh.facetGroup(pair.group()).orElseThrow();
                assertEquals(
                        group,
                        Seam.match(mesh, group, mesh.facetGroup(pair.partner()).orElseThrow())
                                .group());
            }
        }
    }

    @Test
    void circlesThatTouchASideOrEachOtherAreMeshed() throws InputException {
        Mesh mesh = mesh(layout(
                0.05,
                box(1, 1),
                circle(Role.REGION, "a", at(0.25, 0.5), 0.25),
                circle(Role.HOLE, "b", at(0.6, 0.5), 0.1),
                circle(Role.REGION, "c", at(0.25, 0.35), 0.1)));
        assertEquals(1 - Math.PI * 0.01, mesh.measure(), 5e-4);
        assertEquals(Math.PI * (0.0625 - 0.01), area(mesh, "a"), 2e-3);
    }

    @Test
    void edgesHaveTheSizeThatIsAskedFor() throws InputException {
        DoubleBinaryOperator size = (x, y) -> 0.004 + 0.1 * Math.hypot(x - 0.5, y - 0.5);
        Mesh mesh = mesh(new Layout(List.of(box(1, 1)), new Sizing(size, Map.of()), List.of()));
        var ratios = IntStream.range(0, mesh.edgeCount())
                .mapToDouble(edge -> mesh.facetMeasure(edge)
                        / size.applyAsDouble(
                                mesh.coordinate(mesh.edgeVertex(edge, 0), 0),
                                mesh.coordinate(mesh.edgeVertex(edge, 0), 1)))
                .summaryStatistics();
        assertEquals(1, ratios.getAverage(), 0.1);
        assertTrue(ratios.getMin() > 0.5 && ratios.getMax() < 1.6, ratios.toString());
    }

    @Test
    void theSameLayoutGivesTheSameMesh() throws InputException {
        Layout layout = layout(0.07, star(new SplittableRandom(5), 0.15), circle(Role.HOLE, "hole", Vec3.ZERO, 0.1));
        Mesh first = mesh(layout);
        Mesh second = mesh(layout);
        assertEquals(
                IntStream.range(0, first.cellCount()).mapToObj(first::centroid).toList(),
                IntStream.range(0, second.cellCount())
                        .mapToObj(second::centroid)
                        .toList());
    }

    @Test
    void refiningADiscQuartersTheErrorOfItsArea() throws InputException {
        Layout disc = layout(0.3, circle(Role.DOMAIN, "disc", at(3, -2), 1));
        Mesh coarse = Mesher.mesh(disc, 1, PLACE, () -> false);
        Mesh fine = Mesher.mesh(disc, 2, PLACE, () -> false);
        assertEquals(4 * coarse.cellCount(), fine.cellCount());
        assertEquals(4, (Math.PI - area(coarse, "disc")) / (Math.PI - area(fine, "disc")), 0.01);
    }

    @Test
    void extrusionAndRefinementConformAndKeepTheGroups() throws InputException {
        Mesh flat = mesh(layout(0.4, box(2, 1), circle(Role.REGION, "rod", at(1, 0.5), 0.3)));
        Mesh solid = Extrusion.of(flat, 0.6, 3, PLACE);
        Mesh refined = Refinement.of(solid, 1, PLACE);
        assertEquals(72 * flat.cellCount(), refined.cellCount());
        assertEquals(2 * flat.cellCount() + 6 * flat.boundaryFacetCount(), solid.boundaryFacetCount());
        assertEquals(4 * solid.boundaryFacetCount(), refined.boundaryFacetCount());
        for (Mesh mesh : List.of(solid, refined)) {
            assertEquals(0.6 * area(flat, "rod"), area(mesh, "rod"), 1e-12);
            assertEquals(0.6 * length(flat, "rod rim"), length(mesh, "rod rim"), 1e-12);
            assertEquals(2, length(mesh, "front"), 1e-12);
        }
    }

    @Test
    void whatCannotBeMeshedIsRefusedByName() {
        Map<String, Layout> faults = Map.of(
                "nothing to mesh",
                layout(0.1, box(1, 1), circle(Role.HOLE, "all", Vec3.ZERO, 5)),
                "more than 20000000 cells",
                layout(2e-4, box(1, 1)),
                "more than 50000 edges",
                layout(1e-9, box(1, 1)),
                "positive number",
                new Layout(List.of(box(1, 1)), new Sizing((x, y) -> 0.5 - x, Map.of()), List.of()),
                "not a translation",
                new Layout(
                        List.of(box(2, 1)),
                        new Sizing((x, y) -> 0.5, Map.of()),
                        List.of(new Layout.Pair("left", "top"))));
        faults.forEach((cause, layout) -> {
            String message =
                    assertThrows(InputException.class, () -> mesh(layout)).getMessage();
            assertTrue(message.contains(cause), message);
        });
        assertThrows(CancellationException.class, () -> Mesher.mesh(layout(0.1, box(1, 1)), 0, PLACE, () -> true));
    }
}
