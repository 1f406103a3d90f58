package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.engine.setup.Constants.C;
import static org.whitneypic.engine.setup.Constants.QE;
import static org.whitneypic.sources.Gap.assertMean;
import static org.whitneypic.sources.Gap.assertRefused;
import static org.whitneypic.sources.Gap.energy;
import static org.whitneypic.sources.Gap.run;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;
import org.whitneypic.testkit.Sample;
import org.whitneypic.testkit.Trial;
import org.whitneypic.testkit.TrialResult;

/** The source {@code beam}. */
class BeamSourceTest {

    private static Trial beam(int dimension) {
        return Gap.of(dimension, "beam", "current", 1e-9, "energy", 1000);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void eachStepCarriesTheIntegralOfTheCurrent(int dimension) throws SourceException {
        TrialResult result = run(beam(dimension).parameter("current", "1e-9 * (1 + sin(1e9 * t))"));
        for (int n = 0; n < 4; n++) {
            int step = n;
            double charge = result.births().stream()
                    .filter(p -> (int) (p.time() / Gap.STEP) == step)
                    .mapToDouble(p -> p.weight() * QE)
                    .sum();
            assertEquals(1e-18 * (1 + Math.cos(n) - Math.cos(n + 1)), charge, 1e-30);
        }
        assertEquals(-1e-18 * (5 - Math.cos(4)), result.emittedCharge(), 1e-30);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theTimeStepDoesNotBunchABeam(int dimension) throws SourceException {
        List<Sample> beam =
                run(beam(dimension).parameter("current", 1e-18).steps(30)).particles();
        double[] x = beam.stream().mapToDouble(p -> p.position().x()).sorted().toArray();
        double spacing = beam.getFirst().velocity().x() * Gap.STEP / 16;
        assertEquals(30 * 16, x.length);
        for (int k = 0; k < x.length; k++) {
            assertEquals((k + 0.5) * spacing, x[k], 1e-6 * spacing);
        }
    }

    @Test
    void oneRestEnergyGivesRootThreeHalvesOfTheSpeedOfLight() throws SourceException {
        Trial trial = beam(3).parameter("energy", "me * c^2 / qe").parameter("direction", "3 0 4");
        Vector3 velocity = run(trial).births().getFirst().velocity();
        assertEquals(
                0,
                velocity.minus(new Vector3(0.6, 0, 0.8).times(C * Math.sqrt(0.75)))
                        .norm(),
                1e-14 * C);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theSpreadsAreStandardDeviations(int dimension) throws SourceException {
        Trial trial = beam(dimension).parameter("energySpread", 50).parameter("angularSpread", 0.02);
        List<Sample> births = run(trial.parameter("perStep", 3000)).births();
        assertMean(1000, births, Gap::energy);
        assertMean(2500, births, p -> Math.pow(energy(p) - 1000, 2));
        assertMean(4e-4, births, p -> Math.pow(p.velocity().y() / p.velocity().x(), 2));
        assertMean(4e-4, births, p -> Math.pow(p.velocity().z() / p.velocity().x(), 2));
    }

    @Test
    void wideSpreadsSendNothingIntoTheWall() throws SourceException {
        Trial trial = beam(2).parameter("energySpread", 5000).parameter("angularSpread", 1);
        TrialResult result = run(trial.parameter("direction", "1 9").parameter("perStep", 200));
        assertTrue(result.births().stream().allMatch(p -> p.velocity().x() > 0));
        assertEquals(-4e-18, result.emittedCharge(), 1e-30);
    }

    /** The mean of r² is R²/3 on a segment and R²/2 on a disc. */
    @ParameterizedTest
    @CsvSource({"2, 0.3", "2, 1e-4", "3, 0.3", "3, 1e-4"})
    void aSpotOfAnySizeIsEvenAndCarriesTheWholeCurrent(int dimension, double radius) throws SourceException {
        Trial trial = beam(dimension).parameter("center", "0 0.4 0.55").parameter("radius", radius);
        TrialResult result = run(trial.parameter("perStep", 500));
        var center = new Vector3(0, 0.4, dimension == 2 ? 0 : 0.55);
        ToDoubleFunction<Sample> r = p -> p.position().minus(center).norm() / radius;
        assertEquals(1, result.births().stream().mapToDouble(r).max().orElseThrow(), 0.005);
        assertMean(1.0 / (5 - dimension), result.births(), p -> Math.pow(r.applyAsDouble(p), 2));
        assertMean(0.4, result.births(), p -> p.position().y());
        assertEquals(-4e-18, result.emittedCharge(), 1e-30);
    }

    @Test
    void aCurrentThatTurnsNegativePausesTheBeam() throws SourceException {
        TrialResult result = run(beam(2).parameter("current", "1e-9 * sin(pi * t / 2e-9)"));
        assertEquals(32, result.births().size());
        assertEquals(-4e-18 / Math.PI, result.emittedCharge(), 1e-28);
    }

    @Test
    void impossibleBeamsAreRefusedWithTheWayOut() {
        assertRefused("Give its magnitude", beam(2).parameter("current", -1));
        assertRefused("into the wall", beam(2).parameter("direction", "-1 0"));
        assertRefused("no length", beam(2).parameter("direction", "0 0"));
        assertRefused("Give both", beam(2).parameter("radius", 0.1));
        assertRefused("Move it onto", beam(2).parameter("radius", 0.1).parameter("center", "0.5 0.5"));
        assertRefused("rest energy", beam(2).parameter("energy", 1e15));
        assertRefused("no charge", beam(2).species("atom", 0, 1e-26));
    }
}
