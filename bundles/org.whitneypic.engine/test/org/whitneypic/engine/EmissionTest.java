package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.emission.Births;
import org.whitneypic.engine.emission.Emitter;
import org.whitneypic.engine.emission.Hit;
import org.whitneypic.engine.emission.Side;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Electrode;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;
import org.whitneypic.mesh.Vec3;

/** Births, surface charges and impacts, between plates at x = 0 and 1. */
class EmissionTest {
    private static final double VOLTS = 1000;
    private static final double ACCELERATION = Constants.QE * VOLTS / Constants.ME;

    private static Trial plates(Mesh mesh, Surface cathode) throws Seam.Mismatch {
        List<Wall> walls = List.of(
                Meshes.wall(mesh, "left", Impact.ABSORB, cathode),
                Meshes.wall(mesh, "right", Impact.ABSORB, Surface.CONDUCTOR));
        var trial = new Trial(new Device(mesh, walls, Meshes.seams(mesh, 1), List.of()));
        if (cathode == Surface.CONDUCTOR) {
            trial.electrodes =
                    List.of(new Electrode(0, ScalarField.ZERO), new Electrode(1, new ScalarField.Constant(VOLTS)));
        }
        trial.pusher = Pusher.CLASSICAL;
        return trial;
    }

    private static List<Side> sides(Mesh mesh, String group) {
        return mesh.facetGroup(group)
                .orElseThrow()
                .members()
                .mapToObj(facet ->
                        new Side(mesh.facetCell(facet, 0), mesh.oppositeCorner(mesh.facetCell(facet, 0), facet)))
                .toList();
    }

    private static double[] centre(Mesh mesh, Side side) {
        return IntStream.rangeClosed(0, mesh.dimension())
                .mapToDouble(k -> k == side.facet() ? 0 : 1.0 / mesh.dimension())
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aNewbornFollowsTheParabolaOfItsBirthTime(int dimension) throws Exception {
        Mesh mesh = Meshes.jittered(dimension, 4, 1);
        Trial trial = plates(mesh, Surface.CONDUCTOR);
        trial.physics = Physics.ELECTROSTATIC;
        trial.timeStep = 1e-8;
        Side side = sides(mesh, "left").getFirst();
        trial.emitters = List.of(
                births -> births.add(0, side.cell(), centre(mesh, side), new Vec3(1e6, 0, 0), 0, births.step() / 4.0));
        Outcome outcome = trial.run(5, 5);
        for (int i = 0; i < 5; i++) {
            double age = (5 - 1.25 * i) * trial.timeStep;
            assertEquals(1e6 + ACCELERATION * age, outcome.velocity(i).x(), 1e-6);
            assertEquals(
                    1e6 * age + ACCELERATION * age * age / 2,
                    outcome.position(i).x(),
                    1e-13);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, ELECTROMAGNETIC", "3, ELECTROSTATIC"})
    void aPlateHoldsItsCapacitorsChargeAndItsShareOfAnImage(int dimension, Physics physics) throws Exception {
        Mesh mesh = Meshes.jittered(dimension, 4, 2);
        Trial trial =
                plates(mesh, Surface.CONDUCTOR).add(1, new Vec3(0.1, 0.4, dimension == 2 ? 0 : 0.3), Vec3.ZERO, 1e10);
        trial.physics = physics;
        List<Double> charges = new ArrayList<>();
        trial.emitters = List.of(births -> charges.add(
                sides(mesh, "left").stream().mapToDouble(births::surfaceCharge).sum()));
        trial.run(3, 3);
        assertEquals(3, charges.size());
        charges.forEach(
                charge -> assertEquals(-1, charge / (Constants.EPS0 * VOLTS + 0.9 * 1e10 * Constants.QE), 1e-12));
    }

    @ParameterizedTest
    @CsvSource({"2, ELECTROMAGNETIC", "3, ELECTROMAGNETIC", "2, ELECTROSTATIC"})
    void aBirthOnAnInsulatorLeavesTheOppositeChargeThere(int dimension, Physics physics) throws Exception {
        Mesh mesh = Meshes.jittered(dimension, 4, 3);
        Trial trial = plates(mesh, Surface.MAGNETIC);
        trial.physics = physics;
        List<Side> wall = sides(mesh, "left");
        trial.emitters = List.of(births -> {
            assertEquals(
                    (double) births.step() * wall.size(),
                    wall.stream().mapToDouble(births::surfaceCharge).sum() / Constants.QE,
                    1e-10);
            wall.forEach(side -> births.add(0, side.cell(), centre(mesh, side), new Vec3(1e8, 1e7, 0), 1, 0.3));
        });
        Outcome outcome = trial.run(30, 3);
        outcome.assertConserving();
        assertEquals(-30.0 * wall.size(), outcome.last().emitted().getFirst() / Constants.QE, 1e-10);
    }

    /** Sends back from the anode whatever hits it, as fast as it came, with a share of its weight. */
    private record Echo(List<Side> watched, double share, double sign) implements Emitter {
        @Override
        public void emit(Births births) {
            // It only answers.
        }

        @Override
        public void answer(Hit hit, Births births) {
            Vec3 v = hit.velocity();
            births.add(
                    0,
                    hit.side().cell(),
                    hit.lambda(),
                    new Vec3(sign * v.x(), v.y(), v.z()),
                    share * hit.weight(),
                    hit.fraction());
        }
    }

    @Test
    void anAnswerStartsWhereAndWhenTheParticleHitAndTheWallKeepsItsEnergy() throws Exception {
        Mesh mesh = Meshes.jittered(2, 4, 4);
        Trial trial = plates(mesh, Surface.MAGNETIC).add(0, new Vec3(0.8, 0.4, 0), new Vec3(1e8, 0, 0), 1);
        trial.emitters = List.of(new Echo(sides(mesh, "right"), 0.5, -1));
        Outcome outcome = trial.run(20, 20);
        outcome.assertConserving();
        assertEquals(1.2 - 1e8 * outcome.last().time(), outcome.position(0).x(), 1e-10);
        assertEquals(1, outcome.last().wallEnergies().get(1) / (Constants.ME * 1e16 / 2), 1e-10);
    }

    @Test
    void answersThatHitAtOnceEndWithTheEighthGeneration() throws Exception {
        Mesh mesh = Meshes.jittered(2, 4, 4);
        Trial trial = plates(mesh, Surface.CONDUCTOR).add(0, new Vec3(0.9, 0.4, 0), new Vec3(1e8, 0, 0), 1);
        trial.emitters = List.of(new Echo(sides(mesh, "right"), 1, 1));
        assertEquals(-8, trial.run(20, 20).last().emitted().getFirst() / Constants.QE, 1e-12);
    }

    @Test
    void threadsDoNotChangeTheOrderOfAnswers() throws Exception {
        Mesh mesh = Meshes.jittered(2, 24, 5);
        Trial trial = plates(mesh, Surface.CONDUCTOR).addPlasma(8000, 6e7, 1e11, 5);
        trial.emitters = List.of(new Echo(sides(mesh, "right"), 0.7, -1));
        Outcome alone = trial.run(60, 20);
        alone.assertConserving();
        trial.threads = 3;
        Outcome shared = trial.run(60, 20);
        assertTrue(alone.last().emitted().getFirst() < 0);
        assertEquals(alone.rows(), shared.rows());
        assertArrayEquals(alone.particles().positions(), shared.particles().positions());
    }
}
