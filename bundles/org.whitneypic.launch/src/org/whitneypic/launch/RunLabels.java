package org.whitneypic.launch;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.whitneypic.runs.RunState;
import org.whitneypic.simulation.Progress;

/** The words and pictures that stand for a run's state. */
public final class RunLabels {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final DateTimeFormatter DAY_AND_TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private RunLabels() {}

    /** As in "Running". */
    public static String word(RunState state) {
        return state.name().charAt(0) + state.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** As in "Paused, 2%, step 1200". Only a run that has made all its steps has 100%. */
    public static String standing(RunState state, Progress progress) {
        return switch (state) {
            case STARTING -> word(state);
            case FINISHED -> word(state) + ", " + progress.step() + (progress.step() == 1 ? " step" : " steps");
            default -> word(state) + ", " + (int) (100 * progress.fraction()) + "%, step " + progress.step();
        };
    }

    /** The time of day, and the day unless that is today. */
    public static String time(Instant instant, ZonedDateTime now) {
        ZonedDateTime time = instant.atZone(now.getZone());
        LocalDate today = now.toLocalDate();
        return time.format(time.toLocalDate().equals(today) ? TIME : DAY_AND_TIME);
    }

    /** The picture beside a run's name. */
    public static Icon icon(RunState state) {
        return switch (state) {
            case STARTING, RUNNING -> Icon.RUN;
            case PAUSED -> Icon.PAUSE;
            case FINISHED -> Icon.FINISHED;
            case STOPPING, STOPPED -> Icon.STOPPED;
            case FAILED, INTERRUPTED -> Icon.FAILED;
        };
    }
}
