package org.whitneypic.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** Pixels lie where the geometry says. */
class GeometryTest {
    private static final Mesh MESH = Scenes.square(9);
    private static final Camera FITTED = Camera.suiting(Scene.of(MESH));

    @Property(tries = 25, seed = "3")
    void eachPixelShowsTheCellThatHoldsItsCentre(
            @ForAll @DoubleRange(min = 0, max = 1) double x,
            @ForAll @DoubleRange(min = 0, max = 1) double y,
            @ForAll @DoubleRange(min = -0.5, max = 6) double decades) {
        Camera camera = FITTED.zoomed(Math.pow(10, decades), FITTED.centre()).moved(new Vec3(x - 0.5, y - 0.5, 0));
        Figure figure = new Renderer().render(Scene.of(MESH), camera, Scenes.bare(60, 40, 1), Theme.LIGHT);
        Locator locator = new Locator(MESH);
        double[] weights = new double[3];
        for (int pixel = 0; pixel < 60 * 40; pixel++) {
            Pick pick = figure.pick(pixel % 60 + 0.5, pixel / 60 + 0.5).orElseThrow();
            int cell = locator.locate(pick.point(), weights);
            if (cell == Mesh.NONE || Arrays.stream(weights).allMatch(weight -> weight > 1e-10)) {
                assertEquals(cell, pick.cell());
            }
        }
    }

    @Test
    void noPixelFallsBetweenCellsWhoseEdgesRunThroughPixelCentres() {
        Viewport viewport = new Viewport(new Vec3(0.5, 0.5, 0), Orientation.FRONT, 64, 1, new Area(0, 0, 63, 63), 1);
        for (int n : new int[] {4, 64, 200}) {
            CellMap map = new CellMap(new Triangles.Cells(Grids.rectangle(n, n, 1, 1)), viewport);
            assertTrue(Arrays.stream(map.owners).allMatch(cell -> cell != Mesh.NONE));
        }
    }

    @Test
    void zoomingKeepsThePlaceUnderThePointer() {
        Layout layout = Scenes.bare(300, 200, 2);
        Camera camera = FITTED;
        Vec3 place = layout.viewport(camera).place(210, 35);
        for (double factor : new double[] {3, 0.5, 1e30, 1e-30}) {
            Viewport zoomed = layout.viewport(camera.zoomed(factor, place));
            assertEquals(210, zoomed.pointX(place), 1e-6);
            assertEquals(35, zoomed.pointY(place), 1e-6);
        }
    }

    @Test
    void doubleScaleDoublesThePixelsAndMovesNothing() {
        Figure plain = Scenes.draw(Scene.of(MESH));
        Figure sharp = new Renderer().render(Scene.of(MESH), FITTED, Scenes.bare(300, 200, 2), Theme.LIGHT);
        assertEquals(600, sharp.raster().width());
        assertEquals(400, sharp.raster().height());
        assertEquals(plain.pick(120.5, 70.5), sharp.pick(120.5, 70.5));
    }

    @Test
    void aRendererThatHasDrawnOtherScenesDrawsTheSamePixels() {
        Renderer used = new Renderer();
        Camera camera = FITTED;
        Layout layout = Scenes.bare(300, 200, 1);
        used.render(Scene.of(Scenes.square(4)), camera, layout, Theme.LIGHT);
        used.render(Scene.of(MESH), camera.zoomed(3, Vec3.ZERO), layout, Theme.DARK);
        assertArrayEquals(
                Scenes.draw(Scene.of(MESH)).raster().pixels,
                used.render(Scene.of(MESH), camera, layout, Theme.LIGHT).raster().pixels);
    }

    @Test
    void aClickFindsTheBoundaryOnlyWithinReach() {
        Figure figure = Scenes.draw(Scene.of(MESH));
        double left = figure.viewport().pointX(Vec3.ZERO);
        double height = figure.viewport().pointY(FITTED.centre());
        int facet = figure.pick(left - 4, height).orElseThrow().facet();
        Vec3 from = MESH.position(MESH.facetVertex(facet, 0));
        Vec3 to = MESH.position(MESH.facetVertex(facet, 1));
        assertEquals(0, Math.abs(from.x()) + Math.abs(to.x()), 1e-12);
        assertTrue((from.y() - 0.5) * (to.y() - 0.5) < 0);
        assertEquals(Mesh.NONE, figure.pick(left + 8, height).orElseThrow().facet());
        assertTrue(figure.pick(-1, height).isEmpty());
    }

    @Property(tries = 50, seed = "5")
    void aLineCoversItsLengthTimesItsThickness(@ForAll @DoubleRange(min = 0, max = 6.28) double angle) {
        Raster raster = new Raster(200, 200);
        raster.line(100.3, 99.8, 100.3 + 90 * Math.cos(angle), 99.8 + 90 * Math.sin(angle), 2, 0xff, 1);
        assertEquals(180, Arrays.stream(raster.pixels).sum() / 255.0, 3);
    }

    @Test
    void aLineFromFarOutsideIsCutAtTheEdges() {
        Raster raster = new Raster(50, 20);
        raster.line(-1e12, 10.5, 1e12, 10.5, 1, 0xff, 1);
        raster.line(0, 1e12, 50, 1e12, 1, 0xff, 1);
        raster.line(Double.NaN, 0, 5, 5, 1, 0xff, 1);
        raster.disc(-1e12, 1e12, 3, 0xff, 1);
        assertEquals(50 * 255, Arrays.stream(raster.pixels).sum());
    }

    @Test
    void highlightsCoverTheirAreas() {
        assertEquals(1, areaOf(new Highlight.Everything()), 0.02);
        assertEquals(Math.PI * 0.09, areaOf(new Highlight.Disc(new Vec3(0.5, 0.5, 0), 0.3)), 0.015);
    }

    @Test
    void aStripFillsThePictureAndKeepsItsGeometry() {
        Mesh strip = Grids.rectangle(40, 2, 20, 1);
        Figure figure = Scenes.draw(Scene.of(strip));
        assertEquals(0.98 * 300, figure.viewport().pointX(strip.bounds().max()), 1e-9);
        assertEquals(0.02 * 200, figure.viewport().pointY(strip.bounds().max()), 1e-9);
        Pick pick = figure.pick(100.5, 60.5).orElseThrow();
        assertEquals(new Locator(strip).locate(pick.point(), new double[3]), pick.cell());
        assertEquals(0.5, pick.miss(figure.viewport().place(100.5, 63.5)), 1e-9);
        assertEquals(
                1, Scenes.draw(Scene.of(Grids.rectangle(8, 2, 4, 1))).viewport().stretch());
    }

    private static double areaOf(Highlight.Shape shape) {
        Figure marked = Scenes.draw(Scene.of(MESH).withHighlights(List.of(new Highlight(shape, 0, "", false))));
        return Scenes.differences(Scenes.draw(Scene.of(MESH)), marked)
                * Math.pow(marked.viewport().metres(1), 2);
    }
}
