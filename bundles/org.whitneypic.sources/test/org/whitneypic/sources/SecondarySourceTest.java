package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.engine.setup.Constants.C;
import static org.whitneypic.engine.setup.Constants.ME;
import static org.whitneypic.engine.setup.Constants.QE;
import static org.whitneypic.sources.Gap.assertMean;
import static org.whitneypic.sources.Gap.assertRefused;
import static org.whitneypic.sources.Gap.energy;
import static org.whitneypic.sources.Gap.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.testkit.Sample;
import org.whitneypic.testkit.Trial;
import org.whitneypic.testkit.TrialResult;

/** The source {@code secondary}. */
class SecondarySourceTest {

    private static final int HITS = 2000;

    /** Electrons of weight 1e-6 and the species {@code gun} hit the wall in the first step. */
    private static Trial wall(int dimension, double energy, double degrees) {
        double speed = C * Math.sqrt(1 - Math.pow(1 + energy * QE / (ME * C * C), -2));
        double angle = Math.toRadians(degrees);
        return Gap.of(dimension, "secondary").steps(1).with("""
                <species name='gun' charge='-qe' mass='me'><source type='disc'>
                <parameter name='center' value='1e-4 0.4 0.4'/><parameter name='radius' value='5e-5'/>
                <parameter name='count' value='%s'/><parameter name='weight' value='1e-6'/>
                <parameter name='drift' value='%s %s 0'/></source></species>""".formatted(
                        Integer.toString(HITS), -speed * Math.cos(angle), speed * Math.sin(angle)));
    }

    private static double yieldOf(TrialResult result) {
        return result.emittedCharge() / (-QE * 1e-6 * HITS);
    }

    /** The yields are worked out from the formula, for a peak of 2 at 300 eV. At 60°, both grow by π/18. */
    @ParameterizedTest
    @CsvSource({
        "2, 156.25, 0, 1.794964",
        "3, 300, 0, 2",
        "2, 587.5, 0, 1.852311",
        "3, 2887.5, 0, 1.005038",
        "2, 352.35988, 60, 2.349066",
        "3, 352.35988, 60, 2.349066",
        "2, 12, 0, 0"
    })
    void theYieldFollowsVaughansCurve(int dimension, double energy, double degrees, double expected)
            throws SourceException {
        TrialResult result = run(wall(dimension, energy, degrees).parameter("multiply", "weight"));
        assertEquals(expected, yieldOf(result), 1e-5);
        assertEquals(expected > 0 ? HITS : 0, result.births().size());
    }

    @ParameterizedTest
    @CsvSource({"count, 0.3", "weight, 0.3", "count, 2.6"})
    void wholeParticlesGiveTheYieldOnAverage(String multiply, double peak) throws SourceException {
        TrialResult result = run(wall(2, 300, 0).parameter("multiply", multiply).parameter("peakYield", peak));
        assertEquals(peak, yieldOf(result), 4.5 * 0.5 / Math.sqrt(HITS));
        assertTrue(result.births().stream().allMatch(p -> p.weight() == 1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void secondariesLeaveByTheCosineLawWithTwiceTheTemperature(int dimension) throws SourceException {
        List<Sample> births = run(wall(dimension, 300, 30)).births();
        assertMean(4, births, Gap::energy);
        assertMean(24, births, p -> Math.pow(energy(p), 2));
        assertMean(2.0 / 3, births, p -> p.velocity().x() / p.velocity().norm());
        assertMean(0, births, p -> p.velocity().y());
    }

    /** Far below the temperature the spectrum rises as E, so its mean is two thirds of the limit. */
    @ParameterizedTest
    @ValueSource(strings = {"count", "weight"})
    void noImpactReturnsMoreEnergyThanItBrought(String multiply) throws SourceException {
        Trial trial = wall(2, 300, 0).parameter("peakYield", 3).parameter("multiply", multiply);
        for (double temperature : new double[] {80, 120}) {
            List<Sample> births =
                    run(trial.parameter("temperature", temperature)).births();
            assertTrue(births.stream().allMatch(p -> energy(p) <= 100.0001));
        }
        assertMean(200.0 / 3, run(trial.parameter("temperature", 1e6)).births(), Gap::energy);
    }

    @Test
    void onlyThePrimarySpeciesIsAnswered() throws SourceException {
        assertEquals(2, yieldOf(run(wall(2, 300, 0).parameter("primary", "gun"))), 1e-9);
        Trial other = wall(2, 300, 0).with("<species name='ion' charge='qe' mass='mp'/>");
        assertEquals(List.of(), run(other.parameter("primary", "ion")).births());
    }

    @Test
    void aReflectingWallHasNoImpacts() throws SourceException {
        assertEquals(
                List.of(),
                run(wall(2, 300, 0).wall("left", "conductor", "reflect")).births());
    }

    @Test
    void aPeakBelowTheThresholdIsRefused() {
        assertRefused("Raise peakEnergy", Gap.of(2, "secondary", "peakEnergy", 10));
    }
}
