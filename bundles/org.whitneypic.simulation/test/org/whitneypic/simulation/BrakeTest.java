package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Pausing, stepping and resuming. */
class BrakeTest {
    private final Brake brake = new Brake();

    @Test
    void aPausedRunMakesAsManyStepsAsItIsGranted() throws InterruptedException {
        brake.pause();
        brake.step();
        brake.step();
        assertTrue(brake.letsPass());
        assertTrue(brake.letsPass());
        assertFalse(brake.letsPass());
    }

    @Test
    void resumingForgetsTheStepsThatWereGranted() throws InterruptedException {
        brake.pause();
        brake.step();
        brake.resume();
        assertTrue(brake.letsPass());
        brake.pause();
        assertFalse(brake.letsPass());
    }
}
