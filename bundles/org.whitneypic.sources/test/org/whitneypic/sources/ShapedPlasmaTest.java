package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** The quiet start, the varying drift and the unequal temperatures of the source {@code thermal}. */
class ShapedPlasmaTest extends SourceFixture {

    /** The square of the thermal speed at 1 eV. */
    private static final double VARIANCE = Constants.QE / Constants.ME;

    /** In standard errors of a random sample, which would be this close only one time in six. */
    private static final double QUIET = 0.2;

    private void coarse(int dimension) {
        mesh = dimension == 2 ? Grids.rectangle(2, 2, 1, 1) : Grids.box(1, 1, 1, new Vec3(1, 1, 1));
    }

    private List<Loaded> quiet(String density, double temperature, String drift) throws Exception {
        return load(
                "thermal",
                "density",
                density,
                "temperature",
                temperature,
                "drift",
                drift,
                "perCell",
                16_384,
                "quiet",
                true);
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "3, 0", "2, 1", "3, 1"})
    void quietPositionsFollowALinearDensityFarBetterThanChance(int dimension, double temperature) throws Exception {
        coarse(dimension);
        List<Loaded> particles = quiet("x", temperature, "0 0");
        assertMean(2.0 / 3, particles, p -> p.position().x(), QUIET);
        assertMean(1.0 / 2, particles, p -> Math.pow(p.position().x(), 2), QUIET);
        assertMean(1.0 / 3, particles, p -> p.position().x() * p.position().y(), QUIET);
        assertMean(1.0 / 3, particles, p -> Math.pow(p.position().get(dimension - 1), 2), QUIET);
    }

    /** In free flight, a Maxwellian's mean of exp(ik(x + vt)) is that of exp(ikx) times exp(−k²σ²t²/2). */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aQuietRipplePhaseMixesAsAMaxwellianDoes(int dimension) throws Exception {
        coarse(dimension);
        List<Loaded> particles = quiet("1", 1, "0 0");
        for (int axis : new int[] {0, 1, 2}) {
            for (double spread : new double[] {1, 2, 3}) {
                double scale = spread / Math.sqrt(VARIANCE);
                assertMean(
                        2 / Math.PI * Math.exp(-spread * spread / 2),
                        particles,
                        p -> Math.sin(Math.PI * p.position().x()
                                + scale * p.velocity().get(axis)),
                        2 * QUIET);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.5, 100})
    void quietEnergiesHaveTheMeanOfMaxwellJuettner(double theta) throws Exception {
        coarse(2);
        assertMean(moment(theta, 3, 1), quiet("1", theta * REST, "0 0"), SourceFixture::kinetic, QUIET);
    }

    /** The boost reverses some momenta, which is not smooth, so this mean is held to that of a random sample. */
    @Test
    void aHotQuietPlasmaMovesWithItsDrift() throws Exception {
        coarse(3);
        assertMean(0.8, quiet("1", REST, "0 0.8*c"), p -> p.velocity().y() / Constants.C);
    }

    @Test
    void aQuietStartRepeatsWithItsSeedOnly() throws Exception {
        String source = source("thermal", "density", 1, "temperature", 1, "quiet", true);
        List<Loaded> first = loadAll(source).getFirst();
        assertEquals(first, loadAll(source).getFirst());
        seed = 2;
        assertTrue(Collections.disjoint(first, loadAll(source).getFirst()));
    }

    @ParameterizedTest
    @CsvSource({"2, false", "2, true", "3, false", "3, true"})
    void aColdParticleHasTheDriftOfItsOwnPosition(int dimension, boolean quiet) throws Exception {
        coarse(dimension);
        List<Loaded> particles = load(
                "thermal", "density", 1, "quiet", quiet, "drift", "5 6 7", "driftX", "y^2", "driftY", "z", "driftZ",
                "sin(x)");
        assertEquals(16 * mesh.cellCount(), particles.size());
        for (Loaded p : particles) {
            Vec3 at = p.position();
            var expected = new Vec3(5 + at.y() * at.y(), 6 + at.z(), 7 + Math.sin(at.x()));
            assertEquals(0, p.velocity().minus(expected).norm(), 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, false", "2, true", "3, false", "3, true"})
    void eachAxisHasItsOwnTemperatureAboutTheLocalDrift(int dimension, boolean quiet) throws Exception {
        coarse(dimension);
        List<Loaded> particles = load(
                "thermal",
                "density",
                1,
                "quiet",
                quiet,
                "perCell",
                8000,
                "temperature",
                2,
                "temperatureY",
                9,
                "temperatureZ",
                0,
                "driftX",
                "1e6*y");
        assertMean(
                2 * VARIANCE,
                particles,
                p -> Math.pow(p.velocity().x() - 1e6 * p.position().y(), 2));
        assertMean(9 * VARIANCE, particles, p -> Math.pow(p.velocity().y(), 2));
        assertTrue(particles.stream().allMatch(p -> p.velocity().z() == 0));
        assertEquals(9, surveys.getFirst().estimate().temperature());
    }

    @Test
    void aDriftThatReachesLightSomewhereIsRefusedWithThePlace() {
        assertRefused(
                "\"driftY\": the whole drift is not slower than light at (",
                "thermal",
                "density",
                1,
                "driftX",
                1,
                "driftY",
                "2*c*x");
    }
}
