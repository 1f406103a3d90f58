package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Electrode;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Material;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;
import org.whitneypic.mesh.Vec3;

/** Parallel plates at x = 0 and 1, in which the field is uniform and so exact. */
class ElectrodesTest {
    private static final double PERIOD = 1e-8;

    private static Trial plates(Mesh mesh, ScalarField voltage, List<Material> materials) throws Seam.Mismatch {
        List<Wall> walls = Stream.of("left", "right", "sheet")
                .filter(side -> mesh.facetGroup(side).isPresent())
                .map(side -> Meshes.wall(mesh, side, Impact.ABSORB, Surface.CONDUCTOR))
                .toList();
        var trial = new Trial(new Device(mesh, walls, Meshes.seams(mesh, 1), materials));
        trial.electrodes = List.of(new Electrode(0, new ScalarField.Constant(-10)), new Electrode(1, voltage));
        double z = mesh.dimension() == 2 ? 0 : 0.4;
        trial.probes = List.of(new Vec3(0.1, 0.3, z), new Vec3(0.8, 0.6, z));
        return trial;
    }

    private static double field(Measurement row, int probe) {
        return row.probes().get(probe).electric().x();
    }

    @ParameterizedTest
    @CsvSource({"2, ELECTROMAGNETIC", "3, ELECTROMAGNETIC", "2, ELECTROSTATIC", "3, ELECTROSTATIC"})
    void theFieldFollowsAVoltageRamp(int dimension, Physics physics) throws Exception {
        Trial trial = plates(Meshes.jittered(dimension, 4, 1), (x, y, z, t) -> 90 + 500 * t / PERIOD, List.of());
        trial.physics = physics;
        Outcome outcome = trial.run(100, 7);
        outcome.assertConserving();
        outcome.rows().forEach(row -> assertEquals(-100 - 500 * row.time() / PERIOD, field(row, 1), 1e-10));
    }

    /** A sheet at x = 1/4 starts at 0 V. If it floats it keeps its charge, so a rise changes both fields alike. */
    @ParameterizedTest
    @CsvSource({"2, ELECTROMAGNETIC", "3, ELECTROMAGNETIC", "3, ELECTROSTATIC"})
    void aSheetFloatsUnlessTheRunIsElectrostatic(int dimension, Physics physics) throws Exception {
        Mesh mesh = Meshes.withGroups(Meshes.regular(dimension, 4), p -> false, p -> p.x() == 0.25);
        Trial trial = plates(mesh, (x, y, z, t) -> 60 + 300 * t / PERIOD, List.of());
        trial.physics = physics;
        Outcome outcome = trial.run(50, 7);
        outcome.assertConserving();
        double rise = 300 * outcome.last().time() / PERIOD;
        boolean floats = physics == Physics.ELECTROMAGNETIC;
        assertEquals(-40 - (floats ? rise : 0), field(outcome.last(), 0), 1e-10);
        assertEquals(-80 - (floats ? rise : rise / 0.75), field(outcome.last(), 1), 1e-10);
    }

    @Test
    void aSheetStopsParticlesFromEitherSide() throws Exception {
        Mesh mesh = Meshes.withGroups(Meshes.regular(2, 4), p -> false, p -> p.x() == 0.25);
        Trial trial = plates(mesh, ScalarField.ZERO, List.of());
        trial.add(0, new Vec3(0.1, 0.3, 0), new Vec3(1e8, 0, 0), 1)
                .add(0, new Vec3(0.4, 0.6, 0), new Vec3(-1e8, 0, 0), 2);
        Outcome outcome = trial.run(20, 1);
        outcome.assertConserving();
        assertEquals(-3, outcome.last().wallCharges().get(2) / Constants.QE, 1e-14);
    }

    /** With a leaky layer in series, the voltage ends up across the vacuum, at the rate σ / (ε + ε0). */
    @ParameterizedTest
    @EnumSource(Physics.class)
    void aLeakyLayerHandsItsVoltageToTheGap(Physics physics) throws Exception {
        Mesh mesh = Meshes.withGroups(Meshes.regular(2, 4), p -> p.x() > 0.5, p -> false);
        var layer = new Material(mesh.cellGroup("region").orElseThrow(), 3, 1, 4 * Constants.EPS0 / PERIOD, false);
        Trial trial = plates(mesh, new ScalarField.Constant(90), List.of(layer));
        trial.physics = physics;
        trial.timeStep = PERIOD / 1000;
        Outcome outcome = trial.run(1000, 100);
        outcome.assertConserving();
        assertEquals(-50, field(outcome.rows().getFirst(), 1), 1e-11);
        assertEquals(-50 / Math.E, field(outcome.last(), 1), 0.02);
        assertEquals(-200, field(outcome.last(), 0) + field(outcome.last(), 1), 1e-10);
    }

    @Test
    void wallsThatTouchThroughUnnamedMetalAreOneConductor() throws Exception {
        Mesh mesh = Meshes.regular(2, 3);
        List<Wall> walls = Stream.of("left", "right")
                .map(side -> Meshes.wall(mesh, side, Impact.ABSORB, Surface.CONDUCTOR))
                .toList();
        assertEquals(
                0,
                Conductors.of(new Device(mesh, walls))
                        .contact(0, 1)
                        .orElseThrow()
                        .x());
        assertEquals(
                Optional.empty(),
                Conductors.of(new Device(mesh, walls, Meshes.seams(mesh, 1), List.of()))
                        .contact(0, 1));
    }
}
