package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Single particles in applied fields. */
class OrbitTest {
    private static final double B = 2.275e-3;

    private static Trial gyrating(Pusher pusher, KernelKind kernel, double speed) {
        var start = new Vec3(0.75, 0.5, 0);
        var trial = new Trial(Meshes.enclosed(Meshes.jittered(2, 6, 1), Impact.ABSORB));
        trial.add(0, start, new Vec3(0, speed, 0), 1).add(1, start, Vec3.ZERO, 1);
        trial.applied = new FieldPair(VectorField.ZERO, VectorField.constant(0, 0, B));
        trial.timeStep = 1e-10;
        trial.pusher = pusher;
        trial.kernel = kernel;
        return trial;
    }

    /** Each step turns the velocity by 2 atan(ωc Δt / 2γ). The half steps at the two ends make one correction. */
    @ParameterizedTest
    @CsvSource({"CLASSICAL, VECTOR", "CLASSICAL, SCALAR", "BORIS, VECTOR", "BORIS, SCALAR"})
    void anElectronGyratesAtTheSchemesFrequencyAndKeepsItsSpeed(Pusher pusher, KernelKind kernel)
            throws BreakdownException {
        double speed = 1e8;
        int steps = 3000;
        Outcome outcome = gyrating(pusher, kernel, speed).run(steps, 500);
        double gamma = pusher == Pusher.BORIS ? 1 / Math.sqrt(1 - Math.pow(speed / Constants.C, 2)) : 1;
        double angle = steps * 2 * Math.atan(Constants.QE * B / Constants.ME / gamma * 1e-10 / 2);
        Vec3 expected = new Vec3(-Math.sin(angle), Math.cos(angle), 0).times(speed);
        assertEquals(0, outcome.velocity(0).minus(expected).norm() / speed, 1e-9);
        outcome.assertConserving();
    }

    @Test
    void aUniformElectricFieldGivesHyperbolicMotion() throws BreakdownException {
        double field = 2e6;
        var trial = new Trial(Meshes.enclosed(Meshes.jittered(2, 6, 2), Impact.ABSORB))
                .add(0, new Vec3(0.1, 0.4, 0), Vec3.ZERO, 1);
        trial.applied = new FieldPair(VectorField.constant(-field, 0, 0), VectorField.ZERO);
        trial.timeStep = 1e-11;
        Outcome outcome = trial.run(300, 300);
        double rate = Constants.QE * field / Constants.ME / Constants.C;
        double gamma = Math.hypot(1, rate * outcome.last().time());
        assertEquals(
                1, outcome.last().kineticEnergy() / (Constants.ME * Constants.C * Constants.C * (gamma - 1)), 1e-10);
        assertEquals(0.1 + Constants.C / rate * (gamma - 1), outcome.position(0).x(), 1e-5);
    }

    @Test
    void aFormulaIsFeltAtTheParticlesOwnPlace() throws BreakdownException {
        double omega = 2e8;
        var trial = new Trial(Meshes.enclosed(Meshes.jittered(2, 5, 3), Impact.ABSORB))
                .add(0, new Vec3(0.8, 0.45, 0), Vec3.ZERO, 1);
        ScalarField spring = (x, y, z, t) -> Constants.ME / Constants.QE * omega * omega * (x - 0.5);
        trial.applied = new FieldPair(new VectorField(spring, ScalarField.ZERO, ScalarField.ZERO), VectorField.ZERO);
        trial.pusher = Pusher.CLASSICAL;
        double phase = 500 * 2 * Math.asin(omega * trial.timeStep / 2);
        assertEquals(
                0.5 + 0.3 * Math.cos(phase), trial.run(500, 500).position(0).x(), 1e-10);
    }

    /** With E = −v × B there is no force. Boris' rotation gets that wrong once the particle is fast. */
    @ParameterizedTest
    @CsvSource({"2, VECTOR", "2, SCALAR", "3, VECTOR"})
    void higueraCaryKeepsAForceFreeDriftAtGammaOneHundred(int dimension, KernelKind kernel) throws Exception {
        Mesh mesh = Meshes.jittered(dimension, 3, 4);
        var velocity = new Vec3(Constants.C * Math.sqrt(1 - 1e-4), 0, 0);
        var trial = new Trial(new Device(mesh, List.of(), Meshes.seams(mesh, 0), List.of()))
                .add(0, mesh.centroid(0), velocity, 0);
        trial.applied = new FieldPair(VectorField.constant(0, velocity.x() * 0.5, 0), VectorField.constant(0, 0, 0.5));
        trial.kernel = kernel;
        trial.timeStep = 1e-10;
        assertTrue(trial.run(1000, 1000).velocity(0).minus(velocity).norm() > 1e-3 * Constants.C);
        trial.pusher = Pusher.HIGUERA_CARY;
        assertEquals(0, trial.run(1000, 1000).velocity(0).minus(velocity).norm() / Constants.C, 1e-12);
    }

    @Test
    void anImmobileSpeciesStaysPut() throws BreakdownException {
        Trial trial = gyrating(Pusher.BORIS, KernelKind.VECTOR, 1e8);
        trial.species = List.of(Trial.ION, Trial.ELECTRON);
        Outcome outcome = trial.run(50, 50);
        assertEquals(0, outcome.position(0).minus(new Vec3(0.75, 0.5, 0)).norm(), 1e-15);
        assertEquals(0, outcome.velocity(0).norm());
    }
}
