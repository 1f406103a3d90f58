package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.engine.setup.Constants.C;
import static org.whitneypic.engine.setup.Constants.ME;
import static org.whitneypic.engine.setup.Constants.QE;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.testkit.Sample;
import org.whitneypic.testkit.Trial;
import org.whitneypic.testkit.TrialResult;

/** Trials of an emitter on the left one of two plates, each of 1 m², that stand 1 m apart. */
final class Gap {

    static final double STEP = 1e-9;

    private Gap() {}

    /** Takes the names and values of parameters in turn. */
    static Trial of(int dimension, String type, Object... parameters) {
        Trial trial = Trial.of(Path.of("plugin.xml"), type)
                .setting("physics", "electrostatic")
                .setting("diagnosticsEvery", "1")
                .timeStep(STEP)
                .steps(4)
                .voltage("left", "0")
                .voltage("right", "0")
                .wall("bottom", "magnetic", "reflect")
                .wall("top", "magnetic", "reflect")
                .parameter("group", "left");
        if (dimension == 3) {
            trial.box(2, 2, 2, 1, 1, 1).wall("back", "magnetic", "reflect").wall("front", "magnetic", "reflect");
        }
        for (int k = 0; k < parameters.length; k += 2) {
            trial.parameter(parameters[k].toString(), parameters[k + 1].toString());
        }
        return trial;
    }

    /** Runs a trial, and holds it to Gauss' law. */
    static TrialResult run(Trial trial) throws SourceException {
        TrialResult result = trial.run();
        assertEquals(0, result.gaussResidual(), 1e-12);
        return result;
    }

    static void assertRefused(String cause, Trial trial) {
        String message =
                String.valueOf(assertThrows(SourceException.class, trial::run).getMessage());
        assertTrue(message.contains(cause), message);
    }

    /** Holds a mean over particles of equal weight to theory, within 4.5 standard errors. */
    static void assertMean(double expected, List<Sample> particles, ToDoubleFunction<Sample> quantity) {
        double mean = particles.stream().mapToDouble(quantity).average().orElseThrow();
        double squares = particles.stream()
                .mapToDouble(p -> Math.pow(quantity.applyAsDouble(p) - mean, 2))
                .sum();
        assertEquals(expected, mean, 4.5 * Math.sqrt(squares) / particles.size());
    }

    /** An electron's kinetic energy in eV. */
    static double energy(Sample electron) {
        double beta = electron.velocity().norm() / C;
        return ME * C * C / QE * Math.expm1(-0.5 * Math.log1p(-beta * beta));
    }
}
