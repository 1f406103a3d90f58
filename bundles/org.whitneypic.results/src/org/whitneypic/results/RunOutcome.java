package org.whitneypic.results;

import java.util.Optional;

/**
 * What a run has done.
 *
 * @param steps the steps made
 * @param particleSteps the number of times that a particle was advanced
 * @param loopSeconds the wall time of the whole time loop
 * @param phases the parts of that time that the engine accounts for
 * @param message why it failed
 */
public record RunOutcome(
        RunStatus status,
        long steps,
        long particleSteps,
        double loopSeconds,
        PhaseSeconds phases,
        Optional<String> message) {
    static final RunOutcome STARTED = new RunOutcome(RunStatus.RUNNING, 0, 0, 0, PhaseSeconds.NONE, Optional.empty());
}
