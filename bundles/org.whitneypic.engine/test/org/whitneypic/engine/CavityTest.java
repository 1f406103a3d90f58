package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Fields alone, in a unit square or cube. */
class CavityTest {
    private static final double OMEGA = Math.PI * Math.sqrt(2) * Constants.C;

    private static double frequencyError(int n, boolean transverseMagnetic) throws BreakdownException {
        var trial = new Trial(Meshes.enclosed(Meshes.regular(2, n), Impact.ABSORB));
        ScalarField ez = (x, y, z, t) -> Math.sin(Math.PI * x) * Math.sin(Math.PI * y);
        ScalarField bz = (x, y, z, t) -> Math.cos(Math.PI * x) * Math.cos(Math.PI * y) / Constants.C;
        trial.initial = transverseMagnetic
                ? new FieldPair(new VectorField(ScalarField.ZERO, ScalarField.ZERO, ez), VectorField.ZERO)
                : new FieldPair(VectorField.ZERO, new VectorField(ScalarField.ZERO, ScalarField.ZERO, bz));
        trial.probes = List.of(new Vec3(0.27, 0.21, 0));
        trial.timeStep = 0.25 / n / Constants.C;
        Outcome outcome = trial.run(400 * n, 1);
        outcome.assertConserving();
        Measurement first = outcome.rows().getFirst();
        assertEquals(
                1,
                (outcome.last().electricEnergy() + outcome.last().magneticEnergy())
                        / (first.electricEnergy() + first.magneticEnergy()),
                1e-12);
        return outcome.frequency(row -> transverseMagnetic
                                ? row.probes().getFirst().electric().z()
                                : row.probes().getFirst().magnetic().z())
                        / OMEGA
                - 1;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFrequencyConvergesAtSecondOrder(boolean transverseMagnetic) throws BreakdownException {
        double coarse = frequencyError(8, transverseMagnetic);
        double fine = frequencyError(16, transverseMagnetic);
        assertEquals(2, Math.log(coarse / fine) / Math.log(2), 0.15);
        assertEquals(0, fine, 6e-3);
    }

    private static double frequencyErrorInACube(int n) throws BreakdownException {
        var trial = new Trial(Meshes.enclosed(Meshes.regular(3, n), Impact.ABSORB));
        ScalarField ez = (x, y, z, t) -> Math.sin(Math.PI * x) * Math.sin(Math.PI * y);
        ScalarField ex = (x, y, z, t) -> ez.at(y, z, x, t);
        ScalarField ey = (x, y, z, t) -> ez.at(z, x, y, t);
        // The mesh splits the three modes of this frequency. Their sum has its symmetry, and stays one mode.
        trial.initial = new FieldPair(new VectorField(ex, ey, ez), VectorField.ZERO);
        trial.probes = List.of(new Vec3(0.47, 0.52, 0.44));
        trial.timeStep = 0.125 / n / Constants.C;
        Outcome outcome = trial.run(160 * n, 1);
        outcome.assertConserving();
        return outcome.frequency(row -> row.probes().getFirst().electric().z()) / OMEGA - 1;
    }

    @Test
    void onTetrahedraTheFrequencyConvergesAtSecondOrder() throws BreakdownException {
        double coarse = frequencyErrorInACube(4);
        double fine = frequencyErrorInACube(8);
        assertEquals(2, Math.log(coarse / fine) / Math.log(2), 0.25);
    }

    /** Of B = (sin 2πx, 2, 0), only the uniform part has no divergence. This is the energy beyond that part's. */
    private static double energyLeftOfADivergentField(int dimension, int n) throws Exception {
        Mesh mesh = Meshes.regular(dimension, n);
        var trial = new Trial(new Device(mesh, List.of(), Meshes.seams(mesh, 0), List.of()));
        trial.initial = new FieldPair(
                VectorField.ZERO,
                new VectorField(
                        (x, y, z, t) -> Math.sin(2 * Math.PI * x), new ScalarField.Constant(2), ScalarField.ZERO));
        Outcome outcome = trial.run(5, 1);
        outcome.assertConserving();
        return outcome.rows().getFirst().magneticEnergy() * Constants.MU0 - 2;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anInitialMagneticFieldLosesItsDivergenceAndKeepsTheRest(int dimension) throws Exception {
        double fine = energyLeftOfADivergentField(dimension, 10);
        assertEquals(0, fine, 0.01);
        assertTrue(energyLeftOfADivergentField(dimension, 5) > 3.5 * fine, "it vanishes at second order");
    }

    @ParameterizedTest
    @CsvSource({"0.999, true", "1.001, false"})
    void theCourantLimitPartsStableFromUnstable(double fraction, boolean stable) throws BreakdownException {
        var trial = new Trial(Meshes.enclosed(Meshes.jittered(2, 10, 1), Impact.ABSORB));
        ScalarField rough = (x, y, z, t) -> Math.sin(91 * x * y + 57 * x);
        trial.initial = new FieldPair(new VectorField(rough, rough, rough), VectorField.ZERO);
        trial.timeStep = fraction * trial.discretization.courantLimit();
        Outcome outcome = trial.run(600, 600);
        assertEquals(
                stable,
                outcome.last().electricEnergy()
                        < 100 * outcome.rows().getFirst().electricEnergy());
    }

    /** The charge density sin πx sin πy has the potential ρ / (2π² ε0), and the energy 1 / (16 π² ε0). */
    @Test
    void theInitialFieldSolvesPoissonsEquation() throws BreakdownException {
        Mesh mesh = Meshes.jittered(2, 32, 2);
        var trial = new Trial(Meshes.enclosed(mesh, Impact.ABSORB));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3 at = mesh.centroid(cell);
            double density = Math.sin(Math.PI * at.x()) * Math.sin(Math.PI * at.y());
            trial.add(1, at, Vec3.ZERO, density * mesh.cellMeasure(cell) / Constants.QE);
        }
        trial.probes = List.of(new Vec3(0.1, 0.5, 0));
        Outcome outcome = trial.run(20, 20);
        outcome.assertConserving();
        assertEquals(1, outcome.last().electricEnergy() * 16 * Math.PI * Math.PI * Constants.EPS0, 5e-3);
        assertEquals(
                -Math.cos(0.1 * Math.PI),
                outcome.last().probes().getFirst().electric().x() * 2 * Math.PI * Constants.EPS0,
                0.03);
    }
}
