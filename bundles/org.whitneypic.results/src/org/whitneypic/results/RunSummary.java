package org.whitneypic.results;

import java.util.OptionalLong;

/**
 * The content of a run's {@code summary.json}.
 *
 * @param resumedFrom the step at which the run was last taken up
 */
public record RunSummary(
        RunOrigin origin, RunSetup setup, RunOutcome outcome, Residuals worst, OptionalLong resumedFrom) {
    /** Of a run that was never resumed. */
    public RunSummary(RunOrigin origin, RunSetup setup, RunOutcome outcome, Residuals worst) {
        this(origin, setup, outcome, worst, OptionalLong.empty());
    }
}
