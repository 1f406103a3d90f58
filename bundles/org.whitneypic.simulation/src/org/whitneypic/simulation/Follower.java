package org.whitneypic.simulation;

import java.io.IOException;
import java.util.stream.Collectors;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.ranks.RankFailure;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.simulation.loading.SourceFailure;

/** The part in a run of a rank other than 0. It writes and prints nothing: what goes wrong is for rank 0 to tell. */
public final class Follower {
    private Follower() {}

    /** Prepares a rank's run, with {@link Planner#prepareToFollow}. */
    @FunctionalInterface
    public interface Plan {
        PreparedRun prepare() throws InputException;
    }

    /** Does as rank 0 says until the run has ended, in whatever way. */
    public static void follow(Ranks ranks, Plan plan) {
        try {
            takePart(plan);
        } catch (InputException e) {
            ranks.fail(e.problems().stream()
                    .filter(problem -> problem.severity() == Severity.ERROR)
                    .map(Problem::toString)
                    .collect(Collectors.joining("\n")));
        } catch (BreakdownException | IOException | SourceFailure | RankFailure e) {
            ranks.fail(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            ranks.fail(Memory.ranOut("during the run"));
        } catch (RuntimeException | Error e) {
            ranks.fail(Execution.faultMessage(e));
        }
    }

    /** The engine is out of reach once this has ended, so its memory is free for a message. */
    private static void takePart(Plan plan) throws InputException, BreakdownException, IOException {
        try (PreparedRun.Started started = plan.prepare().start()) {
            started.engine().follow();
        }
    }
}
