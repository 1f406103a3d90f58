package org.whitneypic.results;

/** The content of a run's {@code summary.json}. */
public record RunSummary(RunOrigin origin, RunSetup setup, RunOutcome outcome, Residuals worst) {}
