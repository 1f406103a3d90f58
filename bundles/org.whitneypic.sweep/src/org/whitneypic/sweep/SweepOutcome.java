package org.whitneypic.sweep;

import java.util.List;
import java.util.Optional;
import org.whitneypic.io.Problem;
import org.whitneypic.render.chart.Plot;

/** How a {@link SweepJob} ended. */
public sealed interface SweepOutcome {
    /**
     * The task was carried out, to its end or until it was cancelled.
     *
     * @param rows of the points that it was about
     * @param lines the report for the user
     * @param plot what the folder's picture shows, if one was made
     */
    record Done(SweepFolder folder, List<Row> rows, List<String> lines, Optional<Plot> plot) implements SweepOutcome {
        public Done {
            rows = List.copyOf(rows);
            lines = List.copyOf(lines);
        }

        /** The number of points with a status. */
        public long count(PointStatus status) {
            return rows.stream().filter(row -> row.status() == status).count();
        }
    }

    /** The task could not be carried out, for a cause that the user can mend. */
    record Refused(List<Problem> problems) implements SweepOutcome {
        public Refused {
            problems = List.copyOf(problems);
        }
    }

    /** The job was cancelled before any point began. */
    record Canceled() implements SweepOutcome {}
}
