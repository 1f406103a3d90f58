package com.example.photocathode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.testkit.Trial;
import org.whitneypic.testkit.TrialResult;

/** The photocathode in a gap of 1 cm at 10 kV, which an electron crosses in 0.34 ns. */
class PhotocathodeTest {
    private static final double CHARGE = 1e-12;

    private final Trial diode = Trial.of(Path.of("plugin.xml"), "photocathode")
            .rectangle(8, 2, 0.01, 0.005)
            .voltage("left", "0")
            .voltage("right", "1e4")
            .wall("bottom", "magnetic", "reflect")
            .wall("top", "magnetic", "reflect")
            .parameter("group", "left")
            .parameter("charge", CHARGE)
            .parameter("duration", 2e-10)
            .setting("physics", "electrostatic")
            .timeStep(1e-11)
            .steps(60);

    @Test
    void theWholeBunchReachesTheAnode() throws SourceException {
        TrialResult result = diode.run();
        assertEquals(-CHARGE, result.absorbedCharge("right"), 1e-12 * CHARGE);
        assertTrue(result.gaussResidual() < 1e-12);
    }

    @Test
    void halfTheBunchHasLeftInMidPulseOnTetrahedraToo() throws SourceException {
        TrialResult result = diode.box(4, 2, 2, 0.01, 0.005, 0.005)
                .wall("back", "magnetic", "reflect")
                .wall("front", "magnetic", "reflect")
                .steps(10)
                .run();
        assertEquals(-CHARGE / 2, result.emittedCharge(), 1e-12 * CHARGE);
    }

    @Test
    void aCheckpointInMidPulseChangesNoBirth() throws SourceException {
        diode.steps(20).checkRestore(10);
    }

    @Test
    void aNeutralSpeciesIsRefused() {
        var refusal = assertThrows(SourceException.class, diode.species("atom", 0, 1e-26)::run);
        assertTrue(refusal.getMessage().contains("neutral"), refusal.getMessage());
    }
}
