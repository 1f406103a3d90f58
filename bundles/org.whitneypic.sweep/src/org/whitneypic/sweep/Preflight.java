package org.whitneypic.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.core.runtime.IProgressMonitor;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.results.Diagnostics;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.Review;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.catalog.SourceCatalog;

/**
 * Tries a sweep's case before anything is written. A fault of one point must not stop the others, but a fault that a
 * sample from all over the sweep shares is taken for the case's.
 */
record Preflight(Sweep sweep, SweptCase swept, SourceCatalog catalog, IProgressMonitor stop) {
    private static final int SAMPLE = 16;

    /**
     * The memory that the first sound point needs, in bytes.
     *
     * @param here whether it is to run on this machine; if so its particles are loaded and the results checked
     */
    long check(boolean here) throws InputException {
        var planner = new Planner(catalog);
        List<Point> points = sweep.points();
        int count = Math.min(SAMPLE, points.size());
        List<List<Problem>> refusals = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Point point = points.get(i * (points.size() - 1) / Math.max(1, count - 1));
            RunOptions options = sweep.optionsOf(point, OptionalInt.of(1));
            PreparedRun run;
            try {
                if (!here) {
                    return bytes(planner.review(swept.copy(), options, stop));
                }
                run = planner.prepare(swept.copy(), options, stop);
            } catch (InputException e) {
                refusals.add(e.problems());
                continue;
            }
            sweep.analysis().check(Diagnostics.namesOf(run.setup()), Place.of(sweep.caseFile()));
            return run.estimates().bytesNeeded();
        }
        throw new InputException(refusals.getFirst());
    }

    private static long bytes(Review review) throws InputException {
        if (review.hasErrors()) {
            throw new InputException(review.problems());
        }
        return review.estimates().orElseThrow().bytesNeeded();
    }
}
