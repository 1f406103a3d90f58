package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.engine.setup.Constants.EPS0;
import static org.whitneypic.engine.setup.Constants.QE;
import static org.whitneypic.sources.Gap.assertMean;
import static org.whitneypic.sources.Gap.assertRefused;
import static org.whitneypic.sources.Gap.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.testkit.Sample;
import org.whitneypic.testkit.Trial;
import org.whitneypic.testkit.TrialResult;

/** The sources {@code thermionic} and {@code field-emission}. */
class CathodeTest {

    private static final double BOLTZMANN = 8.617333262e-5;
    private static final double SHORT = 1e-13;

    /** The current density of the first step, before any space charge. */
    private static double currentDensity(Trial trial, double field) throws SourceException {
        TrialResult result = run(
                trial.voltage("right", Double.toString(field)).timeStep(SHORT).steps(1));
        return -result.emittedCharge() / SHORT;
    }

    private static Trial hot(int dimension) {
        return Gap.of(dimension, "thermionic", "temperature", 2000 * BOLTZMANN);
    }

    /** The barrier falls by 3.794686e-5 eV times the root of the field in V/m, and only if that pulls. */
    @ParameterizedTest
    @CsvSource({"2, 0", "2, 1e7", "3, 1e7", "3, -1e7"})
    void aHotCathodeObeysRichardsonAndSchottky(int dimension, double field) throws SourceException {
        double barrier = 4.5 - 3.794686e-5 * Math.sqrt(Math.max(0, field));
        double law = 1.20173e6 * 2000 * 2000 * Math.exp(-barrier / (2000 * BOLTZMANN));
        assertEquals(1, currentDensity(hot(dimension), field) / law, 1e-6);
    }

    @Test
    void thermionicElectronsCarryTwoKtEach() throws SourceException {
        List<Sample> births = run(hot(3).parameter("perStep", 8000).steps(1)).births();
        assertMean(2 * 2000 * BOLTZMANN, births, Gap::energy);
    }

    /** Here v and t are the WKB integral and its derivative by the height, each over that of a triangular barrier. */
    @ParameterizedTest
    @CsvSource({"2, 4e9, 1", "3, 4e9, 100", "2, 8e9, 50"})
    void aColdCathodeObeysFowlerAndNordheim(int dimension, double field, double enhancement) throws SourceException {
        double f = 1.439965e-9 * field / (4.5 * 4.5);
        double half = Math.sqrt(1 - f) / 2;
        double v = 0;
        double t = 0;
        for (int k = 0; k < 1000; k++) {
            double angle = Math.PI * (k + 0.5) / 1000;
            double x = 0.5 + half * Math.cos(angle);
            double height = Math.sqrt(1 - x - f / (4 * x));
            double dx = half * Math.sin(angle) * Math.PI / 1000;
            v += 1.5 * height * dx;
            t += 0.5 / height * dx;
        }
        double law =
                1.541434e-6 * field * field / (4.5 * t * t) * Math.exp(-v * 6.83089e9 * Math.pow(4.5, 1.5) / field);
        Trial trial = Gap.of(dimension, "field-emission", "enhancement", enhancement, "areaFraction", 1e-3);
        assertEquals(1, currentDensity(trial, field / enhancement) / (1e-3 * law), 1e-4);
    }

    @Test
    void fieldEmissionComesFromWhereTheFieldPulls() throws SourceException {
        Trial trial = Gap.of(2, "field-emission", "enhancement", 1e6, "areaFraction", 1e-12)
                .with("<appliedField ex='4e3 * (1 - 2 * step(y - 0.5))'/>");
        List<Sample> births = run(trial).births();
        assertEquals(64, births.size());
        assertTrue(births.stream().allMatch(p -> p.position().y() >= 0.5));
    }

    @Test
    void aStepTakesNoMoreThanTheChargeOnTheCathode() throws SourceException {
        double density = currentDensity(Gap.of(2, "field-emission", "enhancement", 1e6), 1e4);
        assertEquals(1, density * SHORT / (EPS0 * 1e4), 1e-9);
    }

    @Test
    void aWeakFieldMakesNoParticles() throws SourceException {
        assertEquals(
                List.of(),
                run(Gap.of(2, "field-emission").voltage("right", "3e8")).births());
    }

    @Test
    void kelvinsAndPositiveChargesAreRefused() {
        assertRefused("Divide kelvins", hot(2).parameter("temperature", 1400));
        assertRefused("emits electrons", hot(2).species("ion", QE, 1e-26));
    }
}
