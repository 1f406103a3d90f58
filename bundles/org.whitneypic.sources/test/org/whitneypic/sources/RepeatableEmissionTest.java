package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.sources.Gap.run;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.testkit.Trial;
import org.whitneypic.testkit.TrialResult;

/** Emitters in full electromagnetic runs, with space charge and with particles that reach the walls. */
class RepeatableEmissionTest {

    private static final String GUN = """
            <species name='gun' charge='-qe' mass='me'><source type='beam'>
            <parameter name='group' value='right'/><parameter name='current' value='1'/>
            <parameter name='energy' value='1e5'/><parameter name='perStep' value='100'/></source></species>""";

    private static Trial emitter(int dimension, String type) {
        return switch (type) {
            case "beam" ->
                Gap.of(dimension, type, "current", 1, "energy", 1e5, "energySpread", 1e4, "angularSpread", 0.3);
            case "thermal-flux" -> Gap.of(dimension, type, "density", 1e12, "temperature", 100);
            case "thermionic" -> Gap.of(dimension, type, "temperature", 0.16);
            case "field-emission" -> Gap.of(dimension, type, "enhancement", 2.5e5, "areaFraction", 1e-5);
            default -> Gap.of(dimension, type, "peakEnergy", 5e4).with(GUN);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"beam", "thermal-flux", "thermionic", "field-emission", "secondary"})
    void threadsAndRestoresChangeNoBit(String type) throws SourceException {
        for (int dimension = 2; dimension <= 3; dimension++) {
            Trial trial = emitter(dimension, type).setting("physics", "electromagnetic");
            if (!"secondary".equals(type)) {
                trial.parameter("perStep", 100);
            }
            trial.voltage("right", "1e4").timeStep(2.5e-10).steps(40);
            TrialResult alone = run(trial);
            TrialResult shared = run(trial.threads(3));
            assertTrue(alone.particles().size() > 500);
            assertEquals(alone.births(), shared.births());
            assertEquals(alone.particles(), shared.particles());
            trial.checkRestore(30);
        }
    }
}
