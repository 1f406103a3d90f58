package org.whitneypic.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.whitneypic.model.formula.Formula;

/**
 * What a launch changes about a case.
 *
 * @param run the name of the run configuration; else the first
 * @param steps instead of the run configuration's
 * @param threads else one for each core
 * @param variables values instead of the case's, by name
 */
public record RunOptions(
        Optional<String> run, OptionalLong steps, OptionalInt threads, Map<String, Formula> variables) {

    /** The case as it is written. */
    public static final RunOptions DEFAULT =
            new RunOptions(Optional.empty(), OptionalLong.empty(), OptionalInt.empty(), Map.of());

    /** The most threads that a run may ask for. */
    public static final int MOST_THREADS = 4096;

    public RunOptions {
        if (steps.orElse(0) < 0 || threads.orElse(1) < 1 || threads.orElse(1) > MOST_THREADS) {
            throw new IllegalArgumentException("steps must be 0 or more, and threads from 1 to " + MOST_THREADS);
        }
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
    }

    public RunOptions withRun(String name) {
        return new RunOptions(Optional.of(name), steps, threads, variables);
    }

    public RunOptions withSteps(long count) {
        return new RunOptions(run, OptionalLong.of(count), threads, variables);
    }

    public RunOptions withThreads(int count) {
        return new RunOptions(run, steps, OptionalInt.of(count), variables);
    }

    /** The same with one more value, or another for a variable that has one. */
    public RunOptions withVariable(String name, Formula value) {
        Map<String, Formula> more = new LinkedHashMap<>(variables);
        more.put(name, value);
        return new RunOptions(run, steps, threads, more);
    }
}
