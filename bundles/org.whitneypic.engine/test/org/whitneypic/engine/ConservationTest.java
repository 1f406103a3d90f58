package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** What a warm plasma between conducting walls must conserve, whatever computes it. */
class ConservationTest {
    private static Trial plasma(Impact impact, int count, long seed) {
        return plasma(2, impact, count, seed);
    }

    private static Trial plasma(int dimension, Impact impact, int count, long seed) {
        Mesh mesh = Meshes.jittered(dimension, dimension == 2 ? 9 : 4, seed);
        var trial = new Trial(Meshes.enclosed(mesh, impact)).addPlasma(count, 4e7, 1e13, seed);
        trial.applied = new FieldPair(
                new VectorField(
                        (x, y, z, t) -> 1e4 * Math.sin(3 * y + 1e9 * t),
                        ScalarField.ZERO,
                        new ScalarField.Constant(2e3)),
                new VectorField(new ScalarField.Constant(5e-4), ScalarField.ZERO, (x, y, z, t) -> 1e-3 * (1 + x)));
        return trial;
    }

    @Property(seed = "11", tries = 12)
    void gaussLawAndTheEnergyBalanceHoldToRoundOff(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll Impact impact,
            @ForAll Pusher pusher,
            @ForAll boolean neutralize)
            throws BreakdownException {
        Trial trial = plasma(dimension, impact, 300, seed);
        trial.pusher = pusher;
        trial.neutralize = neutralize;
        trial.run(120, 7).assertConserving();
    }

    @Property(seed = "12", tries = 14)
    void theVectorKernelAgreesWithTheScalarOne(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll Impact impact,
            @ForAll Pusher pusher)
            throws BreakdownException {
        Trial trial = plasma(dimension, impact, 2000, seed);
        trial.pusher = pusher;
        Outcome vector = trial.run(40, 40);
        trial.kernel = KernelKind.SCALAR;
        Outcome scalar = trial.run(40, 40);
        assertArrayEquals(scalar.particles().ids(), vector.particles().ids());
        assertArrayEquals(scalar.particles().positions(), vector.particles().positions(), 1e-11);
        assertArrayEquals(scalar.particles().velocities(), vector.particles().velocities(), 1e-3);
        assertArrayEquals(scalar.fields().edgeVoltages(), vector.fields().edgeVoltages(), 1e-7);
        assertArrayEquals(scalar.fields().magnetic(), vector.fields().magnetic(), 1e-14);
    }

    @Test
    void threadsDoNotChangeABit() throws BreakdownException {
        var trial =
                new Trial(Meshes.enclosed(Meshes.jittered(2, 64, 1), Impact.REFLECT)).addPlasma(40_000, 4e7, 1e13, 2);
        Outcome alone = trial.run(30, 10);
        for (int threads : new int[] {2, 5}) {
            trial.threads = threads;
            Outcome shared = trial.run(30, 10);
            assertEquals(alone.rows(), shared.rows());
            assertArrayEquals(alone.particles().positions(), shared.particles().positions());
            assertArrayEquals(alone.fields().edgeVoltages(), shared.fields().edgeVoltages());
        }
    }

    @Test
    void wallsHoldTheChargeThatTheParticlesLose() throws BreakdownException {
        Trial trial = plasma(Impact.ABSORB, 500, 3);
        double before = Arrays.stream(trial.run(0, 1).particles().weights()).sum();
        Outcome outcome = trial.run(100, 100);
        double lost = -Constants.QE
                * (before - Arrays.stream(outcome.particles().weights()).sum());
        assertTrue(outcome.last().counts().getFirst() < 400);
        assertEquals(
                1, outcome.last().wallCharges().stream().mapToDouble(q -> q).sum() / lost, 1e-13);
    }

    @Test
    void fieldsAndParticlesExchangeEnergyWithoutLoss() throws BreakdownException {
        var trial = new Trial(Meshes.enclosed(Meshes.jittered(2, 9, 4), Impact.REFLECT)).addPlasma(3000, 1e7, 1e13, 4);
        trial.timeStep /= 4;
        Outcome outcome = trial.run(400, 400);
        ToDoubleFunction<Measurement> total = row -> row.electricEnergy() + row.magneticEnergy() + row.kineticEnergy();
        assertTrue(
                outcome.last().kineticEnergy() > 1.5 * outcome.rows().getFirst().kineticEnergy());
        assertEquals(
                1,
                total.applyAsDouble(outcome.last())
                        / total.applyAsDouble(outcome.rows().getFirst()),
                1e-3);
    }

    @Test
    void aNeutralizedPlasmaStartsWithNoField() throws BreakdownException {
        Trial trial = plasma(Impact.REFLECT, 200, 5);
        trial.neutralize = true;
        assertEquals(0, trial.run(0, 1).last().electricEnergy());
    }

    @Test
    void snapshotsCarryTheParticlesChargeAndCurrent() throws BreakdownException {
        Mesh mesh = Meshes.jittered(2, 6, 6);
        var velocity = new Vec3(3e7, -1e7, 2e7);
        FieldSnapshot fields = new Trial(Meshes.enclosed(mesh, Impact.ABSORB))
                .add(0, new Vec3(0.4, 0.5, 0), velocity, 1)
                .run(9, 9)
                .fields();
        Vec3 moment = Vec3.ZERO;
        double charge = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            moment = moment.plus(Outcome.vector(fields.currentDensity(), cell).times(mesh.cellMeasure(cell)));
            for (int corner = 0; corner < 3; corner++) {
                charge += fields.chargeDensity()[mesh.cellVertex(cell, corner)] * mesh.cellMeasure(cell) / 3;
            }
        }
        assertEquals(-1, charge / Constants.QE, 1e-14);
        assertEquals(0, moment.times(1 / Constants.QE).plus(velocity).norm(), 1e-2);
    }

    @ParameterizedTest
    @EnumSource(KernelKind.class)
    void aFieldThatTurnsNaNEndsTheRunAtThatStep(KernelKind kernel) {
        Trial trial = plasma(Impact.REFLECT, 3000, 7);
        double end = 4.5 * trial.timeStep;
        trial.kernel = kernel;
        trial.threads = 2;
        trial.applied = new FieldPair(
                new VectorField(ScalarField.ZERO, ScalarField.ZERO, (x, y, z, t) -> Math.sqrt(end - t)),
                VectorField.ZERO);
        String message =
                assertThrows(BreakdownException.class, () -> trial.run(20, 100)).getMessage();
        assertTrue(message.startsWith("At step 5,"), message);
    }
}
