package org.whitneypic.simulation;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.RunSummary;

/** What is said at the end of a run. */
public record RunReport(Path folder, RunSummary summary) {
    /** All there is to say of a run that was cancelled before it had a folder. */
    public static final String CANCELED = "Stopped before the first step. Nothing was written.";

    /** How the run ended, its worst residuals, and where its results are. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        summary.worst().gauss().ifPresent(worst -> lines.add(residual("Gauss", worst)));
        summary.worst().energy().ifPresent(worst -> lines.add(residual("energy", worst)));
        lines.add("Results are in " + folder);
        lines.add("Draw them with: whitney plot " + argument(folder));
        if (summary.outcome().status() == RunStatus.STOPPED) {
            lines.add("Go on with: " + resumeCommand(folder));
        }
        return lines;
    }

    static String resumeCommand(Path folder) {
        return "whitney run " + argument(folder) + " --resume";
    }

    private static String argument(Path folder) {
        String name = folder.toString();
        return ShellCommand.quoted(name.startsWith("-") || name.startsWith("@") ? "./" + name : name);
    }

    private String headline() {
        RunOutcome outcome = summary.outcome();
        String reached = outcome.steps() + " of " + summary.setup().plannedSteps() + " steps";
        String time = duration(outcome.loopSeconds());
        return switch (outcome.status()) {
            case FINISHED ->
                "Finished " + outcome.steps() + (outcome.steps() == 1 ? " step" : " steps") + " in " + time;
            case STOPPED, RUNNING -> "Stopped after " + reached + ", in " + time;
            case FAILED -> "Failed after " + reached + ": " + outcome.message().orElse("no cause is known.");
        };
    }

    private static String residual(String law, double worst) {
        return String.format(Locale.ROOT, "  %-22s %.1e", "Worst " + law + " residual", worst);
    }

    private static String duration(double seconds) {
        if (seconds < 60) {
            return String.format(Locale.ROOT, "%.1f s", seconds);
        }
        Duration time = Duration.ofSeconds(Math.round(seconds));
        return time.toHours() == 0
                ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
                : time.toHours() + " h " + time.toMinutesPart() + " min";
    }
}
