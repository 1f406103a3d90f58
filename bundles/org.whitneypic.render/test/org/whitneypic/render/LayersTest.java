package org.whitneypic.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.render.Scenes.colourAt;
import static org.whitneypic.render.Scenes.draw;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Fields and particles take the colours and places that their values say. */
class LayersTest {
    private static final Mesh MESH = Scenes.square(9);
    private static final FieldSnapshot RAMP = Scenes.fields(MESH, p -> new Vec3(p.x() - 2 * p.y(), 0, 0));
    private static final int EMPTY = Theme.LIGHT.cells();

    @Test
    void aLinearChargeDensityIsDrawnAndReadExactly() {
        Quantity charge = new Quantity.ChargeDensity();
        Figure figure = draw(Scenes.coloured(RAMP, charge, false));
        assertEquals(2, figure.scale().orElseThrow().range().high(), 1e-12);
        for (int row = 10; row < 190; row += 7) {
            for (int column = 60; column < 240; column += 7) {
                Pick pick = figure.pick(column + 0.5, row + 0.5).orElseThrow();
                double value = pick.point().x() - 2 * pick.point().y();
                assertEquals(value, charge.valueAt(RAMP, pick.cell(), pick.point()), 1e-12);
                assertEquals(
                        Rgb.red(ColourMap.GREY.at((value + 2) / 4)),
                        Rgb.red(figure.raster().pixel(column, row)),
                        1);
            }
        }
    }

    @Test
    void anUnsmoothedCellHasTheColourOfItsOwnValue() {
        Figure figure = draw(Scenes.coloured(RAMP, Scenes.EX, false));
        double most = figure.scale().orElseThrow().range().high();
        for (int cell = 0; cell < MESH.cellCount(); cell++) {
            Vec3 p = MESH.centroid(cell);
            assertEquals(ColourMap.GREY.at((p.x() - 2 * p.y() + most) / (2 * most)), colourAt(figure, p.x(), p.y()));
        }
    }

    @Test
    void smoothingKeepsAUniformMagnitude() {
        FieldSnapshot uniform = Scenes.fields(MESH, p -> new Vec3(3, 4, 12));
        Figure figure = draw(Scenes.coloured(uniform, new Quantity.Magnitude(VectorField.MAGNETIC), true));
        assertEquals(13, figure.scale().orElseThrow().range().high(), 1e-12);
        assertEquals(ColourMap.GREY.at(1), colourAt(figure, 0.3, 0.6));
        assertEquals(Theme.LIGHT.background(), colourAt(figure, -0.1, 0.6));
    }

    @Test
    void aFieldThatHasBlownUpLeavesTheRestOfThePictureAlone() {
        FieldSnapshot broken = Scenes.fields(
                MESH, p -> new Vec3(p.x() < 0.1 ? Double.NaN : p.x() < 0.2 ? Double.POSITIVE_INFINITY : 5, 0, 0));
        assertEquals(ColourMap.GREY.at(1), colourAt(draw(Scenes.coloured(broken, Scenes.EX, true)), 0.8, 0.5));
    }

    @Test
    void arrowsPointAlongTheField() {
        // An arrow's head draws its ink forwards from the lattice point that it is centred on.
        for (Vec3 field : List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(-0.6, -0.8, 0))) {
            var arrows = new Arrows(Scenes.fields(MESH, p -> field), VectorField.ELECTRIC);
            Figure figure =
                    draw(new Scene(MESH, false, Optional.empty(), Optional.of(arrows), List.of(), List.of(), ""));
            int x = (int) figure.viewport().column(Vec3.ZERO) + 99;
            int y = (int) figure.viewport().row(Vec3.ZERO) - 99;
            Vec3 moment = Vec3.ZERO;
            for (int i = 0; i < 22 * 22; i++) {
                int ink = Rgb.red(EMPTY) - Rgb.red(figure.raster().pixel(x + i % 22 - 11, y + i / 22 - 11));
                moment = moment.plus(new Vec3(i % 22 - 10.5, 10.5 - i / 22, 0).times(ink));
            }
            assertEquals(1, moment.dot(field) / moment.norm(), 0.02);
        }
    }

    @Test
    void aMovingParticleCoversAFixedOneUnlessItIsHidden() {
        double[] place = {0.25, 0.75, 0};
        Cloud ion = new Cloud(Scenes.particles(false, 0, place, new double[3]), 1, true, List.of());
        ParticleSnapshot electron = Scenes.particles(true, 0, place, new double[3]);
        Figure both = draw(Scenes.of(MESH, new Cloud(electron, 0, true, List.of()), ion));
        assertEquals(Theme.DARK.series(0), colourAt(both, 0.25, 0.75));
        assertEquals(EMPTY, colourAt(both, 0.25, 0.25));
        Figure hidden = draw(Scenes.of(MESH, new Cloud(electron, 0, false, List.of()), ion));
        assertEquals(Theme.DARK.series(1), colourAt(hidden, 0.25, 0.75));
    }

    @Test
    void aCrowdCoversJustTheAreaThatItFills() {
        double[] positions = new Random(1).doubles(600_000, 0.2, 0.7).toArray();
        Cloud crowd = new Cloud(Scenes.particles(true, 0, positions, positions), 0, true, List.of());
        Figure figure = draw(Scenes.of(MESH, crowd));
        double pixel = figure.viewport().metres(1);
        assertEquals(0.25, Scenes.differences(figure, draw(Scenes.of(MESH))) * pixel * pixel, 2.5 * pixel / 2);
    }

    @Test
    void aTrailJoinsCloseInstantsButDrawsNoChordAcrossAnOrbit() {
        assertTrue(joins(0.3));
        assertFalse(joins(2));
        assertFalse(joins(0.3 + 64 * Math.PI));
    }

    /** Whether there is ink halfway between two places on a circle, and in any case some at the first. */
    private static boolean joins(double angle) {
        ParticleSnapshot now = circling(angle);
        Figure figure = draw(Scenes.of(MESH, new Cloud(now, 0, true, List.of(circling(0)))));
        assertNotEquals(EMPTY, colourAt(figure, 0.9, 0.503));
        return colourAt(figure, (0.9 + now.positions()[0]) / 2, (0.5 + now.positions()[1]) / 2) != EMPTY;
    }

    private static ParticleSnapshot circling(double time) {
        double x = 0.4 * Math.cos(time);
        double y = 0.4 * Math.sin(time);
        return Scenes.particles(true, time, new double[] {0.5 + x, 0.5 + y, 0}, new double[] {-y, x, 0});
    }
}
