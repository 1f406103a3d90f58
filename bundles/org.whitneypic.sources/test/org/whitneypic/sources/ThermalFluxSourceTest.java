package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.whitneypic.engine.setup.Constants.ME;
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

/** The source {@code thermal-flux}. */
class ThermalFluxSourceTest {

    private static final double DEVIATION = Math.sqrt(10 * QE / ME);

    private static Trial flux(int dimension) {
        return Gap.of(dimension, "thermal-flux", "density", 1e3, "temperature", 10);
    }

    /** The integral of x^power φ(x − s) over positive x, by the midpoint rule. */
    private static double moment(double s, int power) {
        double sum = 0;
        for (double x = 0.5e-3; x < 30; x += 1e-3) {
            sum += Math.pow(x, power) * Math.exp(-(x - s) * (x - s) / 2);
        }
        return sum * 1e-3 / Math.sqrt(2 * Math.PI);
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "3, 0", "2, 1.5", "3, -2", "2, 10"})
    void whatCrossesIsTheDriftingMaxwellianWeightedByItsNormalSpeed(int dimension, double s) throws SourceException {
        Trial trial = flux(dimension).parameter("drift", s * DEVIATION + " 1e6 0");
        TrialResult result = run(trial.parameter("perStep", 2000));
        double charge = -QE * 1e3 * DEVIATION * moment(s, 1) * 4 * Gap.STEP;
        assertEquals(1, result.emittedCharge() / charge, 1e-6);
        List<Sample> births = result.births();
        assertMean(moment(s, 2) / moment(s, 1), births, p -> p.velocity().x() / DEVIATION);
        assertMean(
                moment(s, 3) / moment(s, 1), births, p -> Math.pow(p.velocity().x() / DEVIATION, 2));
        assertMean(1e6, births, p -> p.velocity().y());
        assertMean(1, births, p -> Math.pow(p.velocity().z() / DEVIATION, 2));
    }

    @Test
    void aColdStreamCarriesItsDensityProfile() throws SourceException {
        Trial trial = flux(3).parameter("temperature", 0).parameter("drift", "1e6 0 0");
        TrialResult result = run(trial.parameter("density", "3e3 * z^2").parameter("perStep", 500));
        assertEquals(1, result.emittedCharge() / (-QE * 1e3 * 1e6 * 4 * Gap.STEP), 0.01);
    }

    @Test
    void impossibleGasesAreRefusedWithTheWayOut() {
        assertRefused("nothing would cross", flux(2).parameter("temperature", 0));
        assertRefused("not relativistic", flux(2).parameter("temperature", 1e5));
        assertRefused("slower than light", flux(2).parameter("drift", "c 0"));
        assertRefused("negative", flux(2).parameter("density", -1));
    }
}
