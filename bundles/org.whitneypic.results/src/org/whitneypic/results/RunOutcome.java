package org.whitneypic.results;

import java.util.Optional;

/**
 * What a run has done.
 *
 * @param steps the steps made
 * @param particleSteps the number of times that a particle was advanced
 * @param loopSeconds the wall time of the whole time loop
 * @param message why it failed
 */
public record RunOutcome(
        RunStatus status, long steps, long particleSteps, double loopSeconds, Optional<String> message) {
    static final RunOutcome STARTED = new RunOutcome(RunStatus.RUNNING, 0, 0, 0, Optional.empty());
}
