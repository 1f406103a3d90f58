package org.whitneypic.simulation;

import java.nio.file.Path;
import java.util.List;
import org.whitneypic.io.Problem;
import org.whitneypic.results.RunSummary;

/** How a {@link SimulationJob} ended. */
public sealed interface Outcome {

    /** The run began, and its results are in a folder. The summary says whether it finished, was stopped or failed. */
    record Ran(Path folder, RunSummary summary) implements Outcome {}

    /** The run could not begin, for a cause that the user can mend. It has no results. */
    record Refused(List<Problem> problems) implements Outcome {
        public Refused {
            problems = List.copyOf(problems);
        }
    }

    /** The job was cancelled before the run began. It has no results. */
    record Canceled() implements Outcome {}
}
